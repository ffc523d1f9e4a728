package org.boutroux.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Status;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Problem;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The benchmark: {@code ./benchmark [--peer PATH] [PART…]}, from the project's root. */
public final class Suite {
    private final String peer;
    private final Path scratch;

    private Suite(String peer, Path scratch) {
        this.peer = peer;
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws IOException {
        List<String> asked = new ArrayList<>(List.of(arguments));
        String peer = "";
        int option = asked.indexOf("--peer");
        if (option >= 0 && option + 1 < asked.size()) {
            peer = asked.remove(option + 1);
            asked.remove(option);
        }
        Map<String, Runnable> parts = new Suite(peer, Files.createTempDirectory(Path.of("target"), "bench")).parts();
        if (!parts.keySet().containsAll(asked) || !(peer.isEmpty() || Files.isExecutable(Path.of(peer)))) {
            System.err.println("usage: ./benchmark [--peer PATH-TO-HCPERIODS-BINARY] [PART...], of " + parts.keySet());
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        // These take long, so they run only when they are named.
        (asked.isEmpty()
                        ? parts.keySet().stream()
                                .filter(part ->
                                        !List.of("order", "near", "large").contains(part))
                                .toList()
                        : asked)
                .forEach(part -> parts.get(part).run());
    }

    private Map<String, Runnable> parts() {
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("start", this::start);
        parts.put("peer", this::peer);
        parts.put("flow", this::flow);
        parts.put("drops", this::drops);
        parts.put("clusters", this::clusters);
        parts.put("near", this::near);
        parts.put("exact", this::exact);
        parts.put("equilibrium", this::equilibrium);
        parts.put("all", this::all);
        parts.put("tables", this::tables);
        parts.put("poles", this::poles);
        parts.put("points", this::points);
        parts.put("digits", this::digits);
        parts.put("large", () -> show("500 random points, 30 digits", certifying(Workloads.random(500), 30)));
        parts.put("order", HighOrderHundreds::run);
        parts.put("kernels", Suite::kernels);
        return parts;
    }

    private static void show(String work, Object cost) {
        System.out.println("| " + work + " | " + cost + " |");
    }

    private static Cost process(String command, Problem problem, String... options) {
        return Cost.ofProcess(Workloads.commandLine(command, problem, options));
    }

    private static Cost certifying(Problem problem, int digits) {
        return process("certify", problem, "--digits", Integer.toString(digits));
    }

    private static void certify(Problem problem) {
        if (new Boutroux().certify(problem, 100).solutions().get(0).status() != Status.CERTIFIED) {
            throw new IllegalStateException("not certified: " + problem);
        }
    }

    private void start() {
        show("the README's command", Cost.median(9, () -> certifying(Workloads.README, 100)));
        show("solve of that problem", Cost.median(9, () -> process("solve", Workloads.README)));
        show("bench-18, 100 digits", Cost.median(5, () -> certifying(Workloads.BENCH_18, 100)));
    }

    private void peer() {
        show("bench-18, 1000 digits, over the peer", besidePeer(5, "3322", () -> certifying(Workloads.BENCH_18, 1000)));
        Runnable warm = () -> certify(Workloads.BENCH_18);
        Cost.warmUp(warm);
        show("bench-18, 100 digits, warm, over the peer", besidePeer(21, "333", () -> Cost.ofCall(warm)));
    }

    private String besidePeer(int runs, String bits, Supplier<Cost> run) {
        if (peer.isEmpty()) {
            return Cost.median(runs, run) + "; no peer given";
        }
        List<String> command = List.of(peer, "--big", "--prec", bits, "--bern", "34");
        List<Cost> costs = Cost.mediansTurnAbout(runs, List.of(run, () -> Cost.ofProcess(command)));
        return costs.get(0).over(costs.get(1));
    }

    private void exact() {
        Workloads.exact()
                .forEach((name, problem) ->
                        show(name + ", 100 digits", Cost.median(3, () -> certifying(problem, 100))));
        for (Problem quartic : Workloads.criticalQuartics()) {
            show(
                    "--all for the times " + quartic.times() + ", 100 digits",
                    Cost.median(3, () -> process("certify", quartic, "--digits", "100", "--all")));
        }
    }

    private void flow() {
        List<Problem> table = IntStream.rangeClosed(0, 8)
                .mapToObj(l -> Problem.of(Workloads.BENCH_18.points(), Workloads.BENCH_18.times(), l))
                .toList();
        Cost.warmUp(() -> table.forEach(problem -> Flow.solve(problem, 1, Progress.NONE)));
        table.forEach(problem -> showFlow("bench-18, L = " + problem.stagnation(), problem, 31));
        for (int count : new int[] {18, 45, 90, 180, 360}) {
            showFlow(count + " random points", Workloads.random(count), 3);
        }
        show("solve of 180 random points", Cost.median(3, () -> process("solve", Workloads.random(180))));
    }

    // The median over seeds 1, 2, ….
    private static void showFlow(String name, Problem problem, int seeds) {
        int[] steps = new int[seeds];
        List<Cost> costs = IntStream.range(0, seeds)
                .mapToObj(k -> Cost.ofCall(() ->
                        steps[k] = Flow.solve(problem, k + 1, Progress.NONE).iterations()))
                .toList();
        Cost step = Cost.median(IntStream.range(0, seeds)
                .mapToObj(k -> new Cost(costs.get(k).seconds() / steps[k], 0))
                .toList());
        int median = IntStream.of(steps).sorted().toArray()[seeds / 2];
        show("the flow on " + name + ", warm", Cost.median(costs) + ", " + median + " steps, " + step + " a step");
    }

    private void clusters() {
        for (String width : List.of("1e-36", "1e-100")) {
            String points = "[-W,W*i,W,1-W,1+W*i,1+W]".replace("W", width);
            show(points + ", 50 digits", certifying(Workloads.chebotarev(points), 50));
        }
    }

    private void near() {
        List<Cost> costs = Cost.mediansTurnAbout(
                7,
                List.of(
                        () -> certifying(Workloads.symmetric(60, 0, "0"), 50),
                        () -> certifying(Workloads.symmetric(60, 0, "1e-25"), 50),
                        () -> certifying(Workloads.symmetric(60, 1, "1e-25"), 50)));
        Cost symmetric = costs.get(0);
        show("60 conjugate-symmetric points, 50 digits", symmetric);
        show("the same with an end lifted by 1e-25, over that", costs.get(1).over(symmetric));
        show("the same with a point of an arc lifted, over that", costs.get(2).over(symmetric));
        show("200 such points with an end lifted", certifying(Workloads.symmetric(200, 0, "1e-25"), 50));
        show("200 such points with a point of an arc lifted", certifying(Workloads.symmetric(200, 1, "1e-25"), 50));
    }

    private void drops() {
        show("the slowest genus drop, 100 digits", slowest(Workloads.drops(), "--digits", "100"));
        for (String shape : List.of("[1+G+i,-1-G+i,-1-G-i,1+G-i]", "[-1,1,0.25+G*i]")) {
            Problem far = Workloads.chebotarev(shape.replace("G", "1e-6"));
            Problem near = Workloads.chebotarev(shape.replace("G", "1e-30"));
            String work = shape + ", G = 1e-30 over 1e-6";
            show(work, Cost.median(5, () -> certifying(near, 100)).over(Cost.median(5, () -> certifying(far, 100))));
            Cost.warmUp(() -> List.of(far, near).forEach(Suite::certify));
            Cost warmFar = Cost.median(21, () -> Cost.ofCall(() -> certify(far)));
            show(
                    work + ", warm",
                    Cost.median(21, () -> Cost.ofCall(() -> certify(near))).over(warmFar));
        }
    }

    private void all() {
        show(
                "the slowest reference problem, --all, 100 digits",
                slowest(Workloads.REFERENCE.values(), "--all", "--digits", "100"));
    }

    private static Cost slowest(Collection<Problem> problems, String... options) {
        return problems.stream()
                .map(problem -> process("certify", problem, options))
                .max(Comparator.comparingDouble(Cost::seconds))
                .orElseThrow();
    }

    private void tables() {
        for (int columns : new int[] {25, 250}) {
            String file = scratch.resolve(columns + ".csv").toString();
            List<String> command = new ArrayList<>(List.of("./boutroux", "table", "--points", "[-1,1,x+i*y]"));
            command.addAll(List.of("--vary", "x=0:0.96:" + columns, "--vary", "y=0.05:2:40", "--out", file));
            show("a table of " + 40 * columns + " three-point rows, 50 digits", Cost.ofProcess(command));
        }
    }

    private void poles() {
        show("four poles, 100 digits", Cost.median(5, () -> strebel("[0,1,inf,0.3+0.7i]")));
        show(
                "12 random poles, 100 digits",
                Cost.median(3, () -> strebel(Workloads.random(12).points().toString())));
        List<String> command =
                new ArrayList<>(List.of("./boutroux", "table", "--poles", "[0,1,inf,x+i*y]", "--digits", "30"));
        command.addAll(List.of(
                "--vary",
                "x=-0.48:0.5:50",
                "--vary",
                "y=0.02:1:50",
                "--out",
                scratch.resolve("poles.csv").toString()));
        show("a table of 50 × 50 four-pole rows, 30 digits", Cost.ofProcess(command));
    }

    private static Cost strebel(String poles) {
        return Cost.ofProcess(List.of("./boutroux", "strebel", "--poles", poles, "--digits", "100"));
    }

    private void equilibrium() {
        show("six wells of degree 12, 50 digits", Cost.median(5, () -> measure("--potential", Workloads.SIX_WELLS)));
        show("x^100, 50 digits", measure("--potential", "x^100"));
        show("the 256 intervals of Cantor's eighth generation, 50 digits", measure("--on", Workloads.cantor(8)));
        String folder = scratch.resolve("wells").toString();
        measure("--potential", Workloads.SIX_WELLS, "--out", folder);
        show(
                "the six wells' density at 1,000 points",
                Cost.median(
                        3,
                        () -> Cost.ofProcess(
                                List.of("./boutroux", "eval", folder, "--grid", "-2.7:2.7:1000", "--json"))));
    }

    private static Cost measure(String... options) {
        return Cost.ofProcess(Stream.concat(Stream.of("./boutroux", "equilibrium"), Stream.of(options))
                .toList());
    }

    private void points() {
        for (int count : new int[] {18, 45, 100, 180}) {
            show(count + " random points, 50 digits", certifying(Workloads.random(count), 50));
        }
    }

    private void digits() {
        for (int digits : new int[] {100, 300, 1000, 3000, 10_000}) {
            show("[-1,1,0.3+1.5i], " + digits + " digits", certifying(Workloads.chebotarev("[-1,1,0.3+1.5i]"), digits));
        }
    }

    private static void kernels() {
        try {
            new Runner(new OptionsBuilder().include(Kernels.class.getName()).build()).run();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }
}
