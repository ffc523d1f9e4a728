package org.boutroux.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/** Runs the common commands once, writing nothing, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String POINTS = "[-1+1i, -1-1i, 0.4+0.2i, 2*exp(-pi*i/7), 1+sqrt(2)*i]";

    private Rehearsal() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        Main.setUpLibraries();
        Main.prepare(quiet(OutputStream.nullOutputStream()), false);
        run("--help");
        run("solve", "--points", POINTS, "--timeout", "600");
        run("solve", "--points", "[-1, 1, 2i, 3]", "-L", "1", "--all", "--json");
        run("solve", "--potential", "z^2/2", "--t0", "-2");
        run("certify", "--points", "[1, i, -1, -i]", "--digits", "20");
        run("certify", "--points", POINTS, "--digits", "100");
        run("certify", "--potential", "z^4/4 + z^2/2", "--t0", "-1", "-L", "2", "--digits", "20");
        byte[] result = run("certify", "--points", "[-1, 1, 2i]", "--digits", "20", "--json");
        System.setIn(new ByteArrayInputStream(result));
        run("verify", "-");
        System.setIn(new ByteArrayInputStream(result));
        run("eval", "-", "--at", "3");
        System.exit(0);
    }

    private static byte[] run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Invocation.run(quiet(out), args);
        return out.toByteArray();
    }

    private static Session quiet(OutputStream out) {
        return new Session(out, OutputStream.nullOutputStream(), false, true);
    }
}
