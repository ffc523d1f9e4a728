package org.boutroux.internal.flow.descent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;

/** Orders complex numbers by real part, and by imaginary part where the real parts differ only by rounding. */
public final class ComplexOrdering {
    private ComplexOrdering() {}

    /** The indices {@code from} to {@code to} − 1 in order. */
    public static List<Integer> of(List<Complex> keys, int from, int to, double rounding) {
        List<Integer> order = new ArrayList<>();
        for (int k = from; k < to; k++) {
            order.add(k);
        }
        order.sort(new ByPart(keys, true));
        int first = 0;
        for (int k = 1; k <= order.size(); k++) {
            if (k == order.size()
                    || keys.get(order.get(k)).getReal()
                                    - keys.get(order.get(k - 1)).getReal()
                            > rounding) {
                order.subList(first, k).sort(new ByPart(keys, false));
                first = k;
            }
        }
        return order;
    }

    /** A class and no lambda: the first lambda of a process costs more than a small problem. */
    private record ByPart(List<Complex> keys, boolean real) implements Comparator<Integer> {
        @Override
        public int compare(Integer a, Integer b) {
            return real
                    ? Double.compare(keys.get(a).getReal(), keys.get(b).getReal())
                    : Double.compare(keys.get(a).getImaginary(), keys.get(b).getImaginary());
        }
    }
}
