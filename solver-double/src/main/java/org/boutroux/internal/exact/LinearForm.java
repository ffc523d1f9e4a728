package org.boutroux.internal.exact;

import java.util.LinkedHashMap;
import java.util.Map;
import org.boutroux.internal.exact.ExpressionTree.Kind;
import org.jspecify.annotations.Nullable;

/** A tree as Σ c·atom with Gaussian-rational c ≠ 0 and like atoms collected. The constant term's atom is 1. */
final class LinearForm {
    private final Map<ExpressionTree, GaussianRational> terms = new LinkedHashMap<>();

    private LinearForm() {}

    static LinearForm of(ExpressionTree node) {
        LinearForm form = new LinearForm();
        form.add(node, GaussianRational.ONE);
        return form;
    }

    private void add(ExpressionTree node, GaussianRational factor) {
        if (node.kind == Kind.ADD || node.kind == Kind.SUBTRACT) {
            add(node.left(), factor);
            add(node.right(), node.kind == Kind.ADD ? factor : factor.negate());
        } else if (node.kind == Kind.NEGATE) {
            add(node.left(), factor.negate());
        } else if (node.kind == Kind.MULTIPLY && node.left().isExact()) {
            add(node.right(), factor.multiply(node.left().value));
        } else if (node.kind == Kind.MULTIPLY && node.right().isExact()) {
            add(node.left(), factor.multiply(node.right().value));
        } else if (node.kind == Kind.DIVIDE && node.right().isExact()) {
            add(node.left(), factor.divide(node.right().value));
        } else {
            ExpressionTree atom = node.isExact() ? ExpressionTree.ONE : node;
            GaussianRational term = node.isExact() ? factor.multiply(node.value) : factor;
            GaussianRational sum =
                    terms.getOrDefault(atom, GaussianRational.ZERO).add(term);
            if (sum.isZero()) {
                terms.remove(atom);
            } else {
                terms.put(atom, sum);
            }
        }
    }

    Map<ExpressionTree, GaussianRational> terms() {
        return terms;
    }

    /** c, if this is c·atom. */
    @Nullable
    GaussianRational multipleOf(ExpressionTree atom) {
        return terms.isEmpty() ? GaussianRational.ZERO : terms.size() == 1 ? terms.get(atom) : null;
    }
}
