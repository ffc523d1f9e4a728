package org.boutroux.host;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apfloat.ApfloatContext;
import org.boutroux.Boutroux;
import org.boutroux.problem.Problem;

/** An application with Apfloat settings of its own, which cancels its first proofs. It prints what it then finds. */
final class HostApplication {
    private HostApplication() {}

    public static void main(String[] args) throws InterruptedException {
        Problem problem = Problem.of("[-1, 1, 0.3+2i]", "[1, 0.1]", 0);
        Map<Object, Object> properties = Map.copyOf(System.getProperties());
        for (int delay = 0; delay <= 200; delay += 25) {
            Thread caller = new Thread(() -> certifyUntilCancelled(problem));
            caller.start();
            Thread.sleep(delay);
            caller.interrupt();
            caller.join();
        }
        System.out.println(
                new Boutroux().certify(problem, 30).solution().certificate().status());

        ApfloatContext global = ApfloatContext.getGlobalContext();
        System.out.println("threshold " + global.getMemoryThreshold() + ", radix " + global.getDefaultRadix());
        System.out.println("thread context " + ApfloatContext.getThreadContext());
        // Only the runtime can tell whether it still has the hook.
        System.out.println("hook " + Runtime.getRuntime().removeShutdownHook(hook(global)));
        // The JDK itself sets user.timezone when the zone is first asked for.
        System.getProperties().forEach((name, value) -> {
            if (!value.equals(properties.get(name)) && !name.equals("user.timezone")) {
                System.out.println("changed " + name);
            }
        });
    }

    private static void certifyUntilCancelled(Problem problem) {
        try {
            while (true) {
                new Boutroux().certify(problem, 30);
            }
        } catch (CancellationException e) {
            if (!Thread.currentThread().isInterrupted()) {
                System.out.println("the interrupt flag was lost");
            }
        }
    }

    private static Thread hook(ApfloatContext context) {
        try {
            var field = ApfloatContext.class.getDeclaredField("cleanupThread");
            field.setAccessible(true);
            return (Thread) field.get(context);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
