package org.congestcheck.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.congestcheck.campaign.Campaign;
import org.congestcheck.campaign.ClaimResult;
import org.congestcheck.campaign.Comparison;
import org.congestcheck.campaign.Counterexample;
import org.congestcheck.campaign.Plan;
import org.congestcheck.campaign.Report;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Effort;
import org.congestcheck.judge.Entrant;
import org.congestcheck.judge.Subject;
import org.congestcheck.own.OwnProblem;
import org.congestcheck.problem.Problems;
import org.congestcheck.report.ReportFolder;
import org.congestcheck.report.text.ComparisonText;
import org.congestcheck.report.text.FailureText;
import org.congestcheck.report.text.Summary;
import org.congestcheck.store.BaselineFile;
import org.congestcheck.store.Commands;
import org.congestcheck.store.SavedCase;
import org.congestcheck.variant.ExitCalls;
import org.congestcheck.variant.Subjects;
import org.congestcheck.variant.Twins;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/** Runs a contract's campaign once, and turns each verdict into a test. */
final class ContractRun {
    private static final String UPDATE_PROPERTY = "congestcheck.updateBaseline";

    private final Contract contract;
    private final Plan plan;
    private final Commands commands;
    private final ReportFolder folder;
    private final boolean updates = Boolean.getBoolean(UPDATE_PROPERTY);

    private ContractRun(Contract contract, Class<?> role, Supplier<?> source, ReportFolder folder) throws IOException {
        ExitCalls.refuseHalt(contract.getClass());
        Optional<OwnProblem<?, ?>> problem = contract instanceof ProblemContract own
                ? Optional.of(Objects.requireNonNull(own.problem(), "problem() returned null"))
                : Optional.empty();
        problem.ifPresent(own -> ExitCalls.refuseHalt(own.getClass()));
        Catalog catalog = problem.map(Subjects::catalog).orElse(Problems.CATALOG);
        Object variant = Objects.requireNonNull(source.get(), "variant() returned null");
        ExitCalls.refuseHalt(variant.getClass());
        Subject subject = Subjects.of(catalog, role, variant)
                .twinned(new Twins(
                        VariantArguments.maker(contract, variant),
                        problem.map(own -> VariantArguments.maker(contract, own)),
                        Map.of(),
                        (own, made) -> Subjects.of(own, role, made)));
        List<Entrant> entrants = List.of(Entrant.of(subject, catalog.claimsOf(subject)));
        Plan sampled =
                Plan.of(catalog, entrants, Effort.valueOf(contract.effort().name()), contract.seed());
        List<String> naming = VariantArguments.of(contract, problem, variant);
        List<String> campaign = new ArrayList<>(List.of("verify"));
        campaign.addAll(naming);
        campaign.addAll(List.of("--effort", sampled.effort().toString(), "--seed", Long.toString(sampled.seed())));
        this.contract = contract;
        this.folder = folder;
        Optional<Path> corpus = contract.corpus();
        if (corpus.isPresent()) {
            folder.cases().requireApartFrom(corpus.get());
            campaign.addAll(List.of("--corpus", corpus.get().toString()));
        }
        plan = corpus.map(saved -> sampled.withCorpus(SavedCase.corpus(sampled.catalog(), saved, entrants)))
                .orElse(sampled)
                .withResultsOnly(contract.resultsOnly());
        List<String> judging = contract.resultsOnly() ? List.of("--results-only") : List.of();
        campaign.addAll(judging);
        commands = new Commands(Stream.concat(naming.stream(), judging.stream()).toList(), campaign);
    }

    static Stream<DynamicTest> tests(Contract contract, Class<?> role, Supplier<?> variant) {
        try {
            return ReportFolder.inTurn(
                    contract.reportFolder(),
                    contract.corpus().stream().toList(),
                    folder -> new ContractRun(contract, role, variant, folder).run());
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private Stream<DynamicTest> run() throws IOException {
        Optional<BaselineFile> baseline = contract.baseline()
                .map(file -> updates
                        ? BaselineFile.toUpdate(plan.catalog(), file)
                        : BaselineFile.toCompare(
                                plan.catalog(), file, Optional.empty(), "-D" + UPDATE_PROPERTY + "=true"));
        Report judged = folder.cases().save(plan, Campaign.run(plan), commands);
        Report report = baseline.isEmpty() || updates ? judged : baseline.get().compare(plan, judged);
        folder.write(report);
        return Stream.concat(
                report.claims().stream().map(result -> DynamicTest.dynamicTest(result.id(), () -> check(result))),
                Stream.concat(
                        report.unjudged().stream()
                                .map(name -> DynamicTest.dynamicTest("promise", () -> {
                                    throw failure(name + ": " + Summary.UNJUDGED);
                                })),
                        baseline.stream().map(file -> DynamicTest.dynamicTest("baseline", () -> check(file, report)))));
    }

    private void check(ClaimResult result) {
        String text = result.id() + " " + result.verdict() + " for " + result.variant() + ": " + result.reason();
        switch (result.verdict()) {
            case HOLDS -> {}
            case SKIPPED -> Assumptions.abort(text);
            case INCONCLUSIVE -> throw failure(text);
            case REFUTED -> {
                Counterexample found = result.counterexample().orElseThrow();
                throw failure(FailureText.of(result.id(), result.variant(), found, plan.seed(), found.replay()));
            }
        }
    }

    private void check(BaselineFile file, Report report) throws IOException {
        Optional<String> refusal = updates ? file.update(plan, report) : Optional.empty();
        if (refusal.isPresent()) {
            throw failure(refusal.get());
        }
        for (Comparison comparison : report.comparisons()) {
            if (!comparison.regressions().isEmpty() || !comparison.obstacle().isEmpty()) {
                throw failure(ComparisonText.of(comparison));
            }
        }
    }

    /** The text says where the fault is. A stack trace would only show this class. */
    private static AssertionError failure(String text) {
        AssertionError failure = new AssertionError(text);
        failure.setStackTrace(new StackTraceElement[0]);
        return failure;
    }
}
