package org.boutroux.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.problem.Problem;

/** Seeded random problems, judged by what any true answer must obey. */
class InvarianceTest {
    private static String number(Random random) {
        return "(" + BigDecimal.valueOf(random.nextInt(40_001) - 20_000, 4) + "+i*("
                + BigDecimal.valueOf(random.nextInt(40_001) - 20_000, 4) + "))";
    }

    private static List<String> numbers(Random random, int count) {
        return new ArrayList<>(
                IntStream.range(0, count).mapToObj(k -> number(random)).toList());
    }

    private static Problem problem(Random random, int mostPoints, int highestOrder) {
        int order = random.nextInt(highestOrder + 1);
        int fewest = Math.max(0, 2 - order);
        int n = fewest + random.nextInt(mostPoints + 1 - fewest);
        List<String> times = numbers(random, order);
        times.add(BigDecimal.valueOf(2 * random.nextInt(200) - 199, 2).toString());
        int stagnation = random.nextInt(Math.min((2 * order + n - 2) / 2, order + n - 2) + 1);
        return Problem.of(numbers(random, n).toString(), times.toString(), stagnation);
    }

    @Property(seed = "21", tries = 12)
    void thirtyDigitsHoldTheMidpointsOfAHundred(@ForAll Random random) {
        Approximation start = Flow.solve(problem(random, 6, 3), 1, Progress.NONE);
        Certificate coarse = ((Outcome.Proved) Certifier.certify(start, 30, Progress.NONE)).certificate();
        Certificate fine = ((Outcome.Proved) Certifier.certify(start, 100, Progress.NONE)).certificate();
        List<Disc> outer = everything(coarse);
        List<Disc> inner = everything(fine);
        assertThat(inner).hasSameSizeAs(outer);
        for (int k = 0; k < outer.size(); k++) {
            assertThat(outer.get(k).contains(inner.get(k)))
                    .as("%s in %s", inner.get(k), outer.get(k))
                    .isTrue();
        }
    }

    private static List<Disc> everything(Certificate c) {
        List<Disc> discs = new ArrayList<>();
        List.of(c.sRoots(), c.deltaRoots(), c.sCoefficients(), c.deltaCoefficients(), c.polar())
                .forEach(discs::addAll);
        c.periods().forEach(period -> discs.add(period.value()));
        c.capacity().ifPresent(capacity -> discs.add(Cases.disc(capacity)));
        discs.add(Cases.disc(c.robin()));
        return discs;
    }

    @Property(seed = "22", tries = 20)
    void theContinuumMovesWithItsPoints(@ForAll Random random, @ForAll @IntRange(min = -6, max = 6) int power) {
        List<String> points = numbers(random, 3 + random.nextInt(4));
        String scale = "1e" + power;
        String map = scale + "*exp(i*" + random.nextInt(1000) + "/100)*(%s+10*" + number(random) + ")";
        List<String> moved = new ArrayList<>(points.stream().map(map::formatted).toList());
        Collections.shuffle(moved, random);
        Certificate before = Cases.chebotarev(points.toString(), 60);
        Certificate after = Cases.chebotarev(moved.toString(), 30);
        Cases.assertHoldAll(
                after.deltaRoots(),
                before.deltaRoots().stream()
                        .map(d -> map.formatted("(" + d.re() + ")+i*(" + d.im() + ")"))
                        .toArray(String[]::new));
        Cases.assertHolds(
                Cases.disc(after.capacity().orElseThrow()),
                scale + "*" + before.capacity().orElseThrow().mid());
    }

    @Tag("sweep")
    @Property(seed = "23", tries = 300)
    void randomProblemsAreCertifiedAndVerified(@ForAll Random random) {
        Problem problem = problem(random, 18, 4);
        Certificate certificate = Cases.prove(problem, 1 + random.nextInt(60)).certificate();
        assertThat(certificate.status()).isEqualTo(Status.CERTIFIED);
        assertThat(Certifier.verify(problem, certificate)).isEmpty();
    }
}
