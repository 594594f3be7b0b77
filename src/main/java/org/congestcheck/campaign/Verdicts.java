package org.congestcheck.campaign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.congestcheck.campaign.ClaimResult.Evidence;
import org.congestcheck.campaign.ClaimResult.Measured;
import org.congestcheck.campaign.ClaimResult.Point;
import org.congestcheck.campaign.edit.TippingPoints;
import org.congestcheck.campaign.source.Ladder;
import org.congestcheck.campaign.source.Sweep;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Claim;
import org.congestcheck.judge.Situation;
import org.congestcheck.judge.Subject;
import org.congestcheck.proof.ProofResult;

/** Turns tallies into verdicts. A claim holds only when nothing here stands against it. */
record Verdicts(
        Plan plan, List<Shard> shards, Goals goals, List<ProofResult> proofs, Optional<ShardResult.Stuck> stuck) {
    private record Ruling(Verdict verdict, String reason) {}

    ClaimResult on(Subject subject, Claim claim, Tally tally, Failures failures) {
        Map<String, Long> situations = new LinkedHashMap<>();
        if (claim.exemption(subject).isEmpty()) {
            for (Situation situation : claim.requiredOf(subject)) {
                situations.put(situation.text(), tally.situations.getOrDefault(situation.text(), 0L));
            }
            situations.putAll(goals.of(subject, claim, tally));
        }
        Frequencies frequencies = new Frequencies(shards, tally);
        Optional<Counterexample> counterexample = failures.of(claim)
                .map(failure -> counterexample(subject, claim, failure, failures))
                .or(() -> failures.blamedOn(claim).isPresent() ? Optional.empty() : frequencies.refutation(subject));
        Ruling ruling = counterexample.isPresent()
                ? new Ruling(Verdict.REFUTED, "")
                : failures.blamedOn(claim)
                        .map(lower -> new Ruling(
                                Verdict.INCONCLUSIVE,
                                "a run failed, but it rests on " + lower + ", which that run breaks"))
                        .orElseGet(() -> rule(subject, claim, tally, situations));
        return new ClaimResult(
                claim,
                subject.name(),
                ruling.verdict,
                ruling.reason,
                ruling.verdict == Verdict.HOLDS ? evidence(subject, claim, tally) : List.of(),
                tally.cases(),
                tally.skipped,
                situations,
                tally.range,
                measures(tally),
                frequencies.all(),
                counterexample);
    }

    private Counterexample counterexample(Subject subject, Claim claim, Failures.Failure failure, Failures failures) {
        if (!plan.shrinks()) {
            return Counterexample.told(subject, failure.input(), failure.explanation(), Counterexample.Basis.CASE);
        }
        Optional<Ladder> ladder = failure.position()
                .flatMap(position -> shards.get(position.shard()).from(Ladder.class));
        Optional<Ladder.Threshold> threshold = ladder.flatMap(shape -> shape.threshold(
                plan.seed(),
                (int) failure.position().orElseThrow().ordinal(),
                input -> input.isLawful()
                        && Counterexample.refutes(
                                claim,
                                subject,
                                Shard.posingOnly(input, failure.input().problems()))));
        Case start = threshold
                .map(least -> Shard.posingOnly(least.input(), failure.input().problems()))
                .orElse(failure.input());
        Counterexample found =
                Counterexample.shrunk(claim, subject, failures.plainest(claim, start), failure.explanation());
        List<String> remarks = new ArrayList<>();
        threshold.ifPresent(least -> remarks.add("On cases of one shape it fails when "
                + ladder.orElseThrow().dimension().phrase() + " is " + TippingPoints.show(least.size())
                + ", and not when that is " + (least.size() - 1) + "."));
        if (found.basis() == Counterexample.Basis.CASE) {
            remarks.addAll(TippingPoints.of(
                    found.input(),
                    input -> claim.appliesTo(subject, input) && !Counterexample.refutes(claim, subject, input)));
        }
        failures.beneath(claim, found.input())
                .ifPresent(lower -> remarks.add("The cause lies deeper: the same run breaks " + lower + "."));
        return found.remarking(remarks, failure.input().network().nodeCount());
    }

    private Ruling rule(Subject subject, Claim claim, Tally tally, Map<String, Long> situations) {
        Optional<String> exemption = claim.exemption(subject);
        if (exemption.isPresent()) {
            return new Ruling(Verdict.SKIPPED, exemption.get());
        }
        if (stuck.isPresent()) {
            return new Ruling(
                    Verdict.INCONCLUSIVE,
                    "the campaign was broken off, in " + stuck.get().entrant() + ". "
                            + stuck.get().description());
        }
        if (tally.undecided != null) {
            return new Ruling(Verdict.INCONCLUSIVE, tally.undecided.text());
        }
        if (tally.cases() == 0) {
            return tally.skipped.isEmpty()
                    ? new Ruling(Verdict.INCONCLUSIVE, "it applied to no case")
                    : new Ruling(Verdict.SKIPPED, String.join("; ", tally.skipped.keySet()));
        }
        if (claim.boundsRounds() && subject.slowerBound().isPresent()) {
            return new Ruling(
                    Verdict.SKIPPED,
                    subject.name() + " declares " + subject.slowerBound().get() + ", and kept to it in " + tally.cases()
                            + " cases");
        }
        List<String> missed = situations.keySet().stream()
                .filter(text -> situations.getOrDefault(text, 0L) == 0)
                .toList();
        if (!missed.isEmpty()) {
            return new Ruling(Verdict.INCONCLUSIVE, "no case reached these situations: " + String.join("; ", missed));
        }
        return proofsOf(subject, claim).stream()
                .filter(proof -> proof.status() == ProofResult.Status.FAILED)
                .map(proof -> new Ruling(
                        Verdict.INCONCLUSIVE, "its theorem " + proof.theorem() + " does not apply: " + proof.detail()))
                .findFirst()
                .orElse(new Ruling(Verdict.HOLDS, claim.reservation(subject)));
    }

    private List<Evidence> evidence(Subject subject, Claim claim, Tally tally) {
        List<Evidence> evidence = new ArrayList<>();
        if (tally.sampled > 0) {
            String cases = tally.guided == 0 ? "%,d cases" : "%,d cases, of which the guided search found %,d";
            evidence.add(new Evidence("sampled", String.format(Locale.ROOT, cases, tally.sampled, tally.guided)));
        }
        Map<Integer, List<Integer>> sizesByWeight = new TreeMap<>();
        for (int index : tally.swept.keySet()) {
            Sweep sweep = plan.sweeps().get(index);
            if (!tally.gaps.contains(index)) {
                sizesByWeight
                        .computeIfAbsent(sweep.maxWeight(), weight -> new ArrayList<>())
                        .add(sweep.nodes());
            }
        }
        if (!sizesByWeight.isEmpty()) {
            String graphs = sizesByWeight.entrySet().stream()
                    .map(entry -> (entry.getKey() == 1 ? "unweighted" : "weights 1 to " + entry.getKey()) + ", n = "
                            + range(entry.getValue().stream().sorted().toList()))
                    .collect(Collectors.joining("; "));
            evidence.add(new Evidence(
                    "exhaustive",
                    "all connected graphs (" + graphs + "): " + claim.sweepScope()
                            + (subject.promise().allowsFailure() ? "; one sampled seed each" : "")));
        }
        List<ProofResult> covering = proofsOf(subject, claim);
        if (!covering.isEmpty() && covering.stream().allMatch(proof -> proof.status() == ProofResult.Status.PROVED)) {
            evidence.add(new Evidence(
                    covering.stream().anyMatch(ProofResult::isPartial) ? "partial proof" : "proved",
                    covering.stream().map(Verdicts::scope).collect(Collectors.joining(" "))));
        }
        return evidence;
    }

    private static String scope(ProofResult proof) {
        return proof.theorem() + ": " + proof.title()
                + (proof.isPartial() ? " It leaves out " + proof.gap() + "." : "");
    }

    private static String range(List<Integer> sizes) {
        int last = sizes.get(sizes.size() - 1);
        return sizes.size() > 1 && last - sizes.get(0) == sizes.size() - 1
                ? sizes.get(0) + " to " + last
                : sizes.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private List<ProofResult> proofsOf(Subject subject, Claim claim) {
        return proofs.stream()
                .filter(proof -> subject.isReference() && proof.concerns(claim.id(), subject.name()))
                .toList();
    }

    private static List<Measured> measures(Tally tally) {
        List<Measured> measures = new ArrayList<>();
        tally.worst.forEach((quantity, worst) -> measures.add(new Measured(
                quantity,
                new Point(worst.value(), worst.bound()),
                worst.where(),
                tally.plotted.getOrDefault(quantity, new TreeMap<>()).values().stream()
                        .map(sighting -> new Point(sighting.value(), sighting.bound()))
                        .toList())));
        return measures;
    }
}
