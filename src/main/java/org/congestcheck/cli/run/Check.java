package org.congestcheck.cli.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.congestcheck.campaign.Counterexample;
import org.congestcheck.campaign.Verdict;
import org.congestcheck.cli.console.ExitCode;
import org.congestcheck.judge.Allowance;
import org.congestcheck.judge.BinomialTail;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Findings;
import org.congestcheck.judge.Judgement;
import org.congestcheck.judge.Trial;

/**
 * What one claim says of one run. Here {@code holds} speaks of this run alone.
 *
 * @param detail the measures beside their bounds, or the reason
 * @param findings what the claim noted, if the run passed it
 */
public record Check(
        Claim claim, Verdict verdict, String detail, Optional<Counterexample> counterexample, Findings findings) {
    /** Judges a trial by every claim that applies. */
    static List<Check> all(Catalog catalog, Trial trial) {
        return catalog.claims().stream()
                .filter(claim -> claim.appliesTo(trial.subject(), trial.input()))
                .map(claim -> of(claim, trial))
                .toList();
    }

    static Check of(Claim claim, Trial trial) {
        Judgement judgement = claim.exemption(trial.subject())
                .<Judgement>map(Judgement.Skipped::new)
                .orElseGet(() -> Judgement.of(claim, trial));
        if (judgement instanceof Judgement.Passed passed) {
            return passed(claim, trial, passed.findings());
        }
        if (judgement instanceof Judgement.Skipped skipped) {
            return new Check(claim, Verdict.SKIPPED, skipped.reason(), Optional.empty(), new Findings());
        }
        if (judgement instanceof Judgement.Undecided undecided) {
            return new Check(claim, Verdict.INCONCLUSIVE, undecided.reason(), Optional.empty(), new Findings());
        }
        return new Check(
                claim,
                Verdict.REFUTED,
                "",
                Optional.of(Counterexample.of(trial, (Judgement.Refuted) judgement)),
                new Findings());
    }

    /** An unlikely event is no pass of a probabilistic claim. Nor does one run refute it, unless it is that unlikely. */
    private static Check passed(Claim claim, Trial trial, Findings findings) {
        Optional<Findings.Chance> unlikely = unlikely(findings);
        if (unlikely.isPresent()) {
            double probability = unlikely.get().probability();
            String event = "this run had the event \"" + unlikely.get().event()
                    + "\", whose probability should be at most " + figure(probability);
            return probability < BinomialTail.FALSE_ALARM / findings.chances().size()
                    ? new Check(claim, Verdict.REFUTED, event, Optional.empty(), findings)
                    : new Check(
                            claim, Verdict.SKIPPED, event + "; verify judges how often", Optional.empty(), findings);
        }
        return claim.boundsRounds() && trial.subject().slowerBound().isPresent()
                ? new Check(
                        claim,
                        Verdict.SKIPPED,
                        "kept to its own bound: " + measures(findings),
                        Optional.empty(),
                        findings)
                : new Check(
                        claim,
                        Verdict.HOLDS,
                        Stream.of(claim.reservation(trial.subject()), measures(findings))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining("; ")),
                        Optional.empty(),
                        findings);
    }

    private static Optional<Findings.Chance> unlikely(Findings findings) {
        return findings.chances().stream()
                .filter(chance -> chance.happened() && (chance.probability() < 0.5 || Allowance.excused(findings)))
                .min(Comparator.comparingDouble(Findings.Chance::probability));
    }

    /** Says whether the run met an unlikely event, which one run cannot judge. */
    public boolean isExcused() {
        return verdict == Verdict.SKIPPED && unlikely(findings).isPresent();
    }

    static int exitCode(List<Check> checks) {
        if (checks.stream().anyMatch(check -> check.verdict == Verdict.REFUTED)) {
            return ExitCode.REFUTED;
        }
        return checks.stream().anyMatch(check -> check.verdict == Verdict.INCONCLUSIVE)
                ? ExitCode.INCONCLUSIVE
                : ExitCode.OK;
    }

    private static String measures(Findings findings) {
        return findings.measures().stream()
                .map(measure ->
                        measure.quantity() + " " + figure(measure.value()) + " (bound " + figure(measure.bound()) + ")")
                .collect(Collectors.joining("; "));
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, value == Math.rint(value) && value < 1e15 ? "%.0f" : "%.4g", value);
    }

    /** Returns a line for each check. The verdicts are aligned, however long a user's problem makes the IDs. */
    static List<String> lines(List<Check> checks) {
        int width = checks.stream().mapToInt(check -> check.claim.id().length()).reduce(18, Math::max);
        return checks.stream()
                .map(check -> String.format("%-" + width + "s %-13s %s", check.claim.id(), check.verdict, check.detail)
                        .stripTrailing())
                .toList();
    }
}
