package org.boutroux.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.boutroux.flow.Approximation;
import org.boutroux.flow.Flow;
import org.boutroux.flow.Progress;
import org.boutroux.internal.proof.ball.Ball;
import org.boutroux.internal.proof.ball.InverseRoot;
import org.boutroux.internal.proof.ball.RoughComplex;
import org.boutroux.internal.proof.equations.BallDifferential;
import org.boutroux.internal.proof.equations.BoutrouxEquations;
import org.boutroux.internal.proof.equations.CycleBasis;
import org.boutroux.internal.proof.equations.Edge;
import org.boutroux.internal.proof.equations.Equation;
import org.boutroux.internal.proof.equations.ProofSetting;
import org.boutroux.internal.proof.equations.Shape;
import org.boutroux.internal.proof.numbers.BallReader;
import org.boutroux.internal.proof.numbers.Decimals;
import org.boutroux.problem.Expression;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Kernels {
    @Param({"100", "1000"})
    public int digits;

    private int bits;
    private Ball x;
    private Ball y;
    private BallDifferential eta;
    private List<Edge> edges;

    @Setup
    public void prepare() {
        bits = Decimals.bits(digits);
        x = BallReader.read(Expression.parse("exp(i)"), bits).round(bits);
        y = BallReader.read(Expression.parse("sqrt(2+3i)"), bits).round(bits);
        Approximation start = Flow.solve(Workloads.BENCH_18, 1, Progress.NONE);
        // Full-length roots, as in the last Newton step.
        List<Ball> zeros = start.form().zeros().stream()
                .map(zero -> Ball.near(
                                new RoughComplex(zero.at().getReal(), zero.at().getImaginary()))
                        .plus(x.shift(-60), bits)
                        .midpoint())
                .toList();
        eta = BallDifferential.of(
                ProofSetting.of(Workloads.BENCH_18, start.frame()), Shape.of(start.form()), zeros, bits + 32);
        edges = CycleBasis.of(eta);
    }

    @Benchmark
    public Ball product() {
        return x.times(y, bits);
    }

    @Benchmark
    public Ball inverseRoot() {
        return InverseRoot.of(y, bits);
    }

    @Benchmark
    public List<Equation> periodsOfBench18() {
        return BoutrouxEquations.periods(eta, edges, false, bits);
    }
}
