package org.boutroux.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutroux.ReferenceCase;
import org.boutroux.problem.Problem;

/** The problems that are measured. */
final class Workloads {
    static final Map<String, Problem> REFERENCE = reference();
    static final Problem BENCH_18 = REFERENCE.get("bench-18");
    static final Problem README = REFERENCE.get("paper-five-L0");

    static final String SIX_WELLS = "((x^2 - 1/4)*(x^2 - 9/4)*(x^2 - 25/4))^2/10 + x/7";

    private Workloads() {}

    private static Map<String, Problem> reference() {
        Map<String, Problem> problems = new LinkedHashMap<>();
        ReferenceCase.all().forEach(known -> problems.put(known.name(), known.problem()));
        return problems;
    }

    /** The words that run a command on a problem. */
    static List<String> commandLine(String command, Problem problem, String... options) {
        List<String> words = new ArrayList<>(List.of("./boutroux", command));
        words.addAll(List.of(
                "--points",
                problem.points().toString(),
                "--times",
                problem.times().toString()));
        words.addAll(List.of("-L", Integer.toString(problem.stagnation())));
        words.addAll(List.of(options));
        return words;
    }

    static Problem chebotarev(String points) {
        return Problem.of(points, "[1]", 0);
    }

    /** Points with independent normal coordinates, to six places, from a fixed seed. */
    static Problem random(int count) {
        Random random = new Random(count);
        List<String> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            points.add(coordinate(random) + "+i*(" + coordinate(random) + ")");
        }
        return chebotarev(points.toString());
    }

    /** Random conjugate pairs, and the real points 4 and 0.1, of which the one of this index is lifted off the axis. */
    static Problem symmetric(int count, int lifted, String lift) {
        Random random = new Random(count);
        List<String> points = new ArrayList<>(List.of("4", "0.1"));
        points.set(lifted, points.get(lifted) + "+i*" + lift);
        while (points.size() < count) {
            BigDecimal x = coordinate(random);
            BigDecimal y = coordinate(random).abs();
            points.addAll(List.of(x + "+i*" + y, x + "-i*" + y));
        }
        return chebotarev(points.toString());
    }

    private static BigDecimal coordinate(Random random) {
        return BigDecimal.valueOf(Math.round(1e6 * random.nextGaussian()), 6);
    }

    /** Problems whose exact solution is proved although it is not {@code certified}, by name. */
    static Map<String, Problem> exact() {
        Map<String, Problem> problems = new LinkedHashMap<>();
        for (int n = 4; n <= 12; n++) {
            String turn = "/" + n + "))";
            problems.put(
                    "a regular " + n + "-gon, moved and turned",
                    chebotarev(IntStream.range(0, n)
                            .mapToObj(k -> "0.3+i+2*exp(i*(0.7+2*pi*" + k + turn)
                            .toList()
                            .toString()));
        }
        problems.put("collinear points", chebotarev("[i,i+0.3*exp(i),i+exp(i),i+2*exp(i)]"));
        problems.put("a rhombus", chebotarev("[1,-1,2i,-2i]"));
        problems.put(
                "a star, with its vertex and a point on an arm", chebotarev("[0,0.4,1,exp(2i*pi/3),exp(4i*pi/3)]"));
        problems.put("conjugate points", chebotarev("[1+i,1-i,-2,3,0.5]"));
        problems.put("times [1,0,-3,0,-2]", Problem.of("[]", "[1,0,-3,0,-2]", 0));
        return problems;
    }

    /** The quartic potentials at which an edge, and the middle of the cut, turn critical. */
    static List<Problem> criticalQuartics() {
        return List.of(
                Problem.ofPotential("[]", "(z^2/2-z^4/48)/2", "-1", 2),
                Problem.ofPotential("[]", "(z^4/4-z^2)/2", "-1", 2));
    }

    /** The intervals that are left of [0, 1] after its middle third has been taken out this often. */
    static String cantor(int generation) {
        long length = Math.round(Math.pow(3, generation));
        return IntStream.range(0, 1 << generation)
                .mapToLong(k -> 2 * Long.parseLong(Integer.toBinaryString(k), 3))
                .mapToObj(left -> "[" + left + "/" + length + ", " + (left + 1) + "/" + length + "]")
                .toList()
                .toString();
    }

    /** The exact and near genus drops. */
    static List<Problem> drops() {
        List<Problem> problems = new ArrayList<>();
        REFERENCE.forEach((name, problem) -> problems.addAll(name.startsWith("near-") ? List.of(problem) : List.of()));
        for (int n : new int[] {4, 7, 12}) {
            problems.add(chebotarev(IntStream.range(0, n)
                    .mapToObj(k -> "exp(2*pi*i*" + k + "/" + n + ")")
                    .toList()
                    .toString()));
        }
        problems.add(chebotarev("[-1,0,0.3,1]"));
        problems.add(chebotarev("[0,1,exp(2*pi*i/3),exp(4*pi*i/3)]"));
        problems.add(chebotarev("[1+1e-60+i,-1-1e-60+i,-1-1e-60-i,1+1e-60-i]"));
        problems.add(Problem.of("[]", "[1,0,-3,0,-2]", 0));
        return problems;
    }
}
