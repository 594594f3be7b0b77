package org.congestcheck.store;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.congestcheck.graph.Edge;
import org.congestcheck.graph.Network;
import org.congestcheck.io.InputException;
import org.congestcheck.judge.Case;
import org.congestcheck.judge.Catalog;
import org.congestcheck.judge.Options;
import org.congestcheck.judge.Problem;
import org.congestcheck.judge.Subject;
import org.congestcheck.judge.Truth;
import org.congestcheck.judge.Workload;

/** A case as JSON. Reading refuses a case that breaks what the nodes are promised, since it would refute any variant. */
final class CaseJson {
    private static final List<String> FIELDS =
            List.of("problems", "nodes", "names", "edges", "roots", "depth", "seed", "options", "requests", "columns");
    private static final Set<String> OPTIONS =
            Set.of("loadBound", "precision", "epsilon", "threshold", "top", "allRoots", "batch", "candidateBatch");

    private static final long MAX_VALUE = (1L << 62) - 1;

    private CaseJson() {}

    /** Refuses a case that asks for something which a subject does not have. */
    static void requireRunnable(String file, Case input, Subject subject) {
        for (Problem<?> problem : input.problems()) {
            problem.obstacle(subject, input).ifPresent(obstacle -> {
                throw new InputException(file + ": " + obstacle);
            });
        }
    }

    static ObjectNode write(Case input, ObjectNode json) {
        Network network = input.network();
        IntList all = Case.allNodes(network);
        input.problems().stream().map(Problem::name).forEach(json.putArray("problems")::add);
        all.intStream().mapToLong(network::id).forEach(json.putArray("nodes")::add);
        if (all.intStream().anyMatch(node -> !network.name(node).equals(Long.toString(network.id(node))))) {
            all.intStream().mapToObj(network::name).forEach(json.putArray("names")::add);
        }
        ArrayNode edges = json.putArray("edges");
        for (Edge edge : network.edges()) {
            edges.addArray().add(edge.source()).add(edge.target()).add(edge.weight());
        }
        input.roots().intStream().mapToLong(network::id).forEach(json.putArray("roots")::add);
        json.put("depth", input.depth()).put("seed", input.seed());
        Options options = input.options();
        if (!options.equals(Options.DEFAULT)) {
            json.putObject("options")
                    .put("loadBound", options.loadBound())
                    .put("precision", options.precision())
                    .put("epsilon", options.epsilon())
                    .put("threshold", options.threshold())
                    .put("top", options.top())
                    .put("allRoots", options.allRoots())
                    .put("batch", options.batch());
            if (options.candidateBatch() > 0) {
                json.withObjectProperty("options").put("candidateBatch", options.candidateBatch());
            }
        }
        // The values set the size of a word, so they belong to the case even if no problem reads them.
        if (!input.workload().columns().isEmpty()) {
            for (Workload.Request request : input.workload().requests()) {
                json.withArrayProperty("requests")
                        .addObject()
                        .put("function", request.function())
                        .put("column", request.column());
            }
            ArrayNode columns = json.putArray("columns");
            input.workload().columns().forEach(column -> column.longStream().forEach(columns.addArray()::add));
        }
        return json;
    }

    /** Reads a case from an object that may have these other fields too. */
    static Case read(Catalog catalog, Field json, String... others) {
        json.allowOnly(Stream.concat(FIELDS.stream(), Stream.of(others)).collect(Collectors.toSet()));
        List<Problem<?>> problems = problems(catalog, json.get("problems"));
        Network network = network(json);
        IntList roots = roots(json.get("roots"), network);
        Case input = new Case(
                network,
                roots,
                json.get("depth").integer(0, 2 * Network.MAX_TOTAL_WEIGHT),
                json.has("seed") ? json.get("seed").integer(Long.MIN_VALUE, Long.MAX_VALUE) : 0,
                problems,
                json.has("columns") || json.has("requests") || reads(problems, Problem.Part.VALUES)
                        ? workload(json, network, roots, reads(problems, Problem.Part.REQUESTS))
                        : Workload.NONE,
                json.has("options") ? options(json.get("options"), problems) : Options.DEFAULT);
        for (Problem<?> problem : problems) {
            json.require(
                    !problem.needsConnected() || network.isConnected(),
                    "the graph must be connected for " + problem.name());
        }
        if (input.options().loadBound() > 0) {
            int load = Truth.of(input).load();
            json.get("options")
                    .get("loadBound")
                    .require(input.options().loadBound() >= load, "is below the load " + load);
        }
        return input;
    }

    private static boolean reads(List<Problem<?>> problems, Problem.Part part) {
        return problems.stream().anyMatch(problem -> problem.reads(part));
    }

    private static List<Problem<?>> problems(Catalog catalog, Field list) {
        List<Problem<?>> problems = new ArrayList<>();
        for (Field item : list.items()) {
            Problem<?> problem = catalog.problem(item.text())
                    .orElseThrow(() -> item.wrong("must be one of "
                            + catalog.problems().stream().map(Problem::name).collect(Collectors.joining(", "))));
            item.require(!problems.contains(problem), "is listed twice");
            problems.add(problem);
        }
        list.require(!problems.isEmpty(), "must not be empty");
        return List.copyOf(problems);
    }

    private static Network network(Field json) {
        List<Long> nodes = json.has("nodes")
                ? json.get("nodes").items().stream().map(CaseJson::id).toList()
                : List.of();
        List<Edge> edges = json.get("edges").items().stream()
                .map(edge -> edge.items(3, "two ends and a weight"))
                .map(parts -> new Edge(
                        id(parts.get(0)), id(parts.get(1)), parts.get(2).integer(1, Network.MAX_TOTAL_WEIGHT)))
                .toList();
        Network network;
        try {
            network = Network.of(nodes, edges);
        } catch (IllegalArgumentException unfit) {
            throw json.get("edges").wrong(String.valueOf(unfit.getMessage()));
        }
        return json.has("names")
                ? network.named(json.get("names").items(network.nodeCount(), "one a node").stream()
                        .map(Field::text)
                        .toList())
                : network;
    }

    private static long id(Field field) {
        return field.integer(1, Long.MAX_VALUE);
    }

    private static IntList roots(Field list, Network network) {
        IntList roots = new IntArrayList();
        BitSet seen = new BitSet();
        for (Field item : list.items()) {
            int root = network.indexOf(id(item));
            item.require(root >= 0, "is no node of the graph");
            item.require(!seen.get(root), "is listed twice");
            seen.set(root);
            roots.add(root);
        }
        list.require(!roots.isEmpty(), "must not be empty");
        return roots;
    }

    private static Workload workload(Field json, Network network, IntList roots, boolean asks) {
        List<LongList> columns = json.get("columns").items().stream()
                .<LongList>map(column -> LongArrayList.toList(column.items(network.nodeCount(), "one a node").stream()
                        .mapToLong(value -> value.integer(-MAX_VALUE, MAX_VALUE))))
                .toList();
        json.get("columns").require(!columns.isEmpty(), "must not be empty");
        if (!asks && !json.has("requests")) {
            return new Workload(List.of(), columns);
        }
        List<Workload.Request> requests = new ArrayList<>();
        for (Field request : json.get("requests").items(roots.size(), "one a root")) {
            request.allowOnly(Set.of("function", "column"));
            requests.add(new Workload.Request(
                    request.get("function").text(), (int) request.get("column").integer(0, columns.size() - 1L)));
        }
        return new Workload(requests, columns);
    }

    private static Options options(Field json, List<Problem<?>> problems) {
        json.allowOnly(OPTIONS);
        Options standard = Options.DEFAULT;
        int leastPrecision =
                problems.stream().mapToInt(Problem::leastPrecision).max().orElseThrow();
        return new Options(
                count(json, "loadBound", 0, Integer.MAX_VALUE, standard.loadBound()),
                count(json, "precision", leastPrecision, Options.MAX_PRECISION, standard.precision()),
                json.has("epsilon") ? json.get("epsilon").positive() : standard.epsilon(),
                json.has("threshold") ? json.get("threshold").positive() : standard.threshold(),
                count(json, "top", 1, Integer.MAX_VALUE, standard.top()),
                json.has("allRoots") && json.get("allRoots").flag(),
                count(json, "batch", 0, Integer.MAX_VALUE, standard.batch()),
                count(json, "candidateBatch", 0, Integer.MAX_VALUE, standard.candidateBatch()));
    }

    private static int count(Field json, String name, int least, int most, int otherwise) {
        return json.has(name) ? (int) json.get(name).integer(least, most) : otherwise;
    }
}
