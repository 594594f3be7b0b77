package org.congestcheck.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.congestcheck.algorithm.aggregation.AggregateFunctions;
import org.congestcheck.algorithm.aggregation.DefinedFunction;
import org.congestcheck.algorithm.centrality.BetweennessAlgorithm;
import org.congestcheck.algorithm.centrality.BetweennessReference;
import org.congestcheck.algorithm.centrality.ClosenessAlgorithm;
import org.congestcheck.algorithm.centrality.ClosenessParameters;
import org.congestcheck.algorithm.centrality.ClosenessParameters.Sampled;
import org.congestcheck.algorithm.centrality.ClosenessReference;
import org.congestcheck.algorithm.dlg.DlgAlgorithm;
import org.congestcheck.algorithm.dlg.DlgVariants;
import org.congestcheck.algorithm.routing.RoutingAlgorithm;
import org.congestcheck.algorithm.routing.RoutingReference;
import org.congestcheck.algorithm.tree.ControlTree;
import org.congestcheck.algorithm.tree.Sample;
import org.congestcheck.cli.Cli;
import org.congestcheck.cli.Shell;
import org.congestcheck.junit.AggregationContract;
import org.congestcheck.junit.BetweennessContract;
import org.congestcheck.junit.ClosenessContract;
import org.congestcheck.junit.Contract;
import org.congestcheck.junit.DlgContract;
import org.congestcheck.junit.Effort;
import org.congestcheck.junit.ProblemContract;
import org.congestcheck.junit.RoutingContract;
import org.congestcheck.node.Node;
import org.congestcheck.numeric.Ratio;
import org.congestcheck.own.Instance;
import org.congestcheck.own.OwnAlgorithm;
import org.congestcheck.own.OwnProblem;
import org.congestcheck.problem.own.Bids;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

/** Each contract, as a user's test would run it. JUnit itself passes over the private classes here. */
class ContractsTest {
    @TempDir
    Path folder;

    abstract static class Quick implements Contract {
        Path folder = Path.of("target");

        @Override
        public Effort effort() {
            return Effort.QUICK;
        }

        @Override
        public Path reportFolder() {
            return folder;
        }
    }

    private <T extends Quick> T inFolder(T contract) {
        contract.folder = folder;
        return contract;
    }

    /** Returns "passed", "skipped: why" or the failure text, by the name of the test. */
    private static Map<String, String> outcomes(Stream<DynamicTest> tests) {
        Map<String, String> outcomes = new LinkedHashMap<>();
        tests.forEach(test -> {
            try {
                test.getExecutable().execute();
                outcomes.put(test.getDisplayName(), "passed");
            } catch (TestAbortedException skipped) {
                outcomes.put(test.getDisplayName(), "skipped: " + skipped.getMessage());
            } catch (Throwable failed) {
                outcomes.put(test.getDisplayName(), failed.getMessage());
            }
        });
        return outcomes;
    }

    private static void assertReplays(String claim, Map<String, String> outcomes) {
        String failure = outcomes.get(claim);
        assertThat(failure).startsWith(claim + " refuted for ");
        Cli replayed = Shell.runLastCommand(failure);
        assertThat(replayed.exit()).as(replayed.err()).isEqualTo(1);
        assertThat(failure).contains(replayed.out().substring(replayed.out().indexOf("  edges ")));
    }

    private static final class Forgetful extends Quick implements DlgContract {
        @Override
        public DlgAlgorithm variant() {
            return (node, task) -> {
                if (node.degree() > 0) {
                    throw new UnsupportedOperationException("edges");
                }
                return DlgVariants.RANKED.program(node, task);
            };
        }
    }

    @Test
    void refutedAndInconclusiveClaimsFailAndOthersAreSkippedWithTheReason() {
        Map<String, String> outcomes = outcomes(inFolder(new Forgetful()).claims());

        assertReplays("DLG-VALID", outcomes);
        assertThat(outcomes).hasSize(23).doesNotContainKey("DIAMETER-ESTIMATE").doesNotContainValue("passed");
        assertThat(outcomes.get("MODEL-BANDWIDTH")).startsWith("MODEL-BANDWIDTH inconclusive for variant: a run broke");
        assertThat(outcomes.get("DLG-LOCAL-ROUNDS")).startsWith("skipped: ").contains("does not declare");
    }

    private static final class MaxForMin extends Quick implements AggregationContract {
        @Override
        public DefinedFunction variant() {
            return new DefinedFunction(
                    AggregateFunctions.named("max"),
                    (values, distances) -> values.stream().min(Long::compare).map(Ratio::of));
        }
    }

    @Test
    void aFunctionIsJudgedByItsDefinition() {
        Map<String, String> outcomes = outcomes(inFolder(new MaxForMin()).claims());

        assertThat(outcomes.keySet())
                .containsExactly("MODEL-BANDWIDTH", "MODEL-DETERMINISM", "AGR-VALID", "AGR-ROUNDS", "DECLARED-BOUNDS");
        assertReplays("AGR-VALID", outcomes);
    }

    static final class SelfCounting extends BetweennessReference {
        @Override
        protected boolean contributes(long root, Node node) {
            return true;
        }
    }

    private static final class Betweenness extends Quick implements BetweennessContract {
        @Override
        public BetweennessAlgorithm variant() {
            return new SelfCounting();
        }
    }

    @Test
    void aBetweennessVariantIsRefutedAndReplayedByItsOwnClass() {
        Map<String, String> outcomes = outcomes(inFolder(new Betweenness()).claims());

        assertThat(outcomes).hasSize(8).containsEntry("TSP-ERROR", "passed");
        assertThat(outcomes.get("BC-EXACT")).contains("--variant '" + SelfCounting.class.getName() + "'");
        assertReplays("BC-EXACT", outcomes);
    }

    private static final class Routing extends Quick implements RoutingContract {
        @Override
        public RoutingAlgorithm variant() {
            return new RoutingReference() {
                @Override
                protected long pairsAcross(int below, int terminals) {
                    return below;
                }
            };
        }
    }

    @Test
    void anAnonymousRoutingVariantIsReplayedThroughItsTest() {
        Map<String, String> outcomes = outcomes(inFolder(new Routing()).claims());

        assertThat(outcomes).hasSize(8);
        assertReplays("MRCT-COST", outcomes);
    }

    private static final class Closeness extends Quick implements ClosenessContract {
        @Override
        public ClosenessAlgorithm variant() {
            return new ClosenessReference() {
                @Override
                protected void draw(Node node, ControlTree tree, Sampled goal, Consumer<Sample> then) {
                    super.draw(node, tree, goal, fair -> {
                        boolean member = fair.member() || tree.rank() == 0;
                        tree.count("sample", member, size -> then.accept(new Sample(member, size, fair.draws() + 1)));
                    });
                }
            };
        }
    }

    @Test
    void aRefutationByFrequencyEndsWithTheCampaignsCommand() {
        String failure = outcomes(inFolder(new Closeness()).claims()).get("CC-ERROR");

        Cli again = Shell.runLastCommand(failure.stripTrailing() + " --claim CC-ERROR --out '" + folder + "'");

        assertThat(failure).contains("One case cannot reproduce", "congestcheck verify --variant");
        assertThat(again.exit()).isEqualTo(1);
        assertThat(again.out()).contains(failure.substring(0, failure.indexOf("congestcheck verify")));
    }

    private static final class Own extends Quick implements ProblemContract {
        @Override
        public OwnProblem<?, ?> problem() {
            return new Bids() {
                @Override
                public long roundBound(Instance instance) {
                    return 0;
                }
            };
        }

        @Override
        public OwnAlgorithm<?, ?> variant() {
            return new Bids.Tell();
        }
    }

    @Test
    void anOwnProblemHasItsOwnClaimsAndIsReplayedThroughItsTest() {
        Map<String, String> outcomes = outcomes(inFolder(new Own()).claims());

        assertThat(outcomes)
                .hasSize(6)
                .containsEntry("MODEL-BANDWIDTH", "passed")
                .containsEntry("BIDS-VALID", "passed")
                .containsEntry("BIDS-MESSAGES", "passed");
        assertReplays("BIDS-ROUNDS", outcomes);
    }

    /** Runs a contract with a corpus and a baseline: first to record, then to compare. */
    private static final class Counting extends Quick
            implements AggregationContract, Function<Path, List<Map<String, String>>> {
        @Override
        public DefinedFunction variant() {
            return new DefinedFunction(
                    AggregateFunctions.named("count"), (values, distances) -> Optional.of(Ratio.of(values.size())));
        }

        @Override
        public Optional<Path> corpus() {
            return Optional.of(Path.of("verification/corpus"));
        }

        @Override
        public Optional<Path> baseline() {
            return Optional.of(folder.resolve("baseline.json"));
        }

        @Override
        public List<Map<String, String>> apply(Path empty) {
            folder = empty;
            Map<String, String> recorded;
            System.setProperty("congestcheck.updateBaseline", "true");
            try {
                recorded = outcomes(claims());
            } finally {
                System.clearProperty("congestcheck.updateBaseline");
            }
            Map<String, String> compared = outcomes(claims());
            Shell.run("sed 's/\"rounds\": [0-9]*/\"rounds\": 1/' baseline.json > b && mv b baseline.json", folder);
            return List.of(recorded, compared, outcomes(claims()));
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void aContractNeedsNoOptionalDependency() throws IOException, ReflectiveOperationException {
        List<URL> required = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!Path.of(entry).toFile().getName().matches("(picocli|commons-csv|progressbar|jgrapht-io|spark).*")) {
                required.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader library =
                new URLClassLoader(required.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            var constructor = library.loadClass(Counting.class.getName()).getDeclaredConstructor();
            constructor.setAccessible(true);

            var runs = ((Function<Path, List<Map<String, String>>>) constructor.newInstance()).apply(folder);

            assertThat(library.getResource("picocli/CommandLine.class")).isNull();
            assertThat(runs.get(0))
                    .hasSize(6)
                    .allSatisfy((test, outcome) -> assertThat(outcome)
                            .matches(
                                    test.equals("DECLARED-BOUNDS")
                                            ? "skipped: .* declares no bound of its own"
                                            : "passed"));
            assertThat(runs.get(1)).isEqualTo(runs.get(0));
            assertThat(runs.get(2).get("baseline")).contains("5 of 5 runs got worse", "broom/aggregate");
        }
    }

    /** Its sample is too small for one confidence, which no generator knows. */
    private static final class OneConfidence extends Quick implements ClosenessContract {
        @Override
        public ClosenessAlgorithm variant() {
            return new ClosenessReference() {
                @Override
                protected long sampleSize(int nodeCount, ClosenessParameters.Sampled goal) {
                    return goal.confidence() == 917 ? 2 : super.sampleSize(nodeCount, goal);
                }
            };
        }
    }

    @Test
    void aContractHasTheGuidedSearchToo() {
        assertThat(outcomes(inFolder(new OneConfidence()).claims()).get("CC-ERROR"))
                .contains("CC-ERROR refuted", "c = 917");
    }
}
