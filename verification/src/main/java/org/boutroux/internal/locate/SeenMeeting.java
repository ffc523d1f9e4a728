package org.boutroux.internal.locate;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boutroux.certificate.Meeting;
import org.boutroux.certificate.MeetingCertifier;
import org.boutroux.certificate.MeetingKind;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.UnprovedException;
import org.boutroux.flow.Form;
import org.boutroux.flow.Frame;
import org.boutroux.flow.Zero;
import org.boutroux.internal.wording.TransitionWording;
import org.boutroux.problem.DecimalComplex;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Encounter;
import org.hipparchus.complex.Complex;

/**
 * Where doubles saw a root of S meet another root or a point of E.
 *
 * @param form the zeros there, in the frame, with all roots that meet at once joined
 * @param index of the zero that meets
 */
record SeenMeeting(BranchScan.Spot spot, MeetingKind kind, Frame frame, Form form, int index) {
    /** Empirical: in the frame's units, places this near are those of one meeting. */
    private static final double SAME = 1e-2;

    /** One for each of the pairs. */
    static List<SeenMeeting> of(BranchScan.Spot spot, BranchProbe probe, List<BranchProbe.Suspect> pairs) {
        Form form = ReducedForm.joined(
                probe,
                pairs.stream().filter(pair -> pair.second() < probe.roots()).toList());
        return pairs.stream()
                .map(pair -> new SeenMeeting(
                        spot,
                        pair.second() < probe.levels().size()
                                ? MeetingKind.S_S
                                : pair.second() < probe.roots() ? MeetingKind.S_DELTA : MeetingKind.S_POINT,
                        probe.at().frame(),
                        form,
                        nearestRootOfS(form, probe.places().get(pair.first()))))
                .toList();
    }

    /** The index of the nearest zero that has a root of S. There must be one. */
    static int nearestRootOfS(Form form, Complex place) {
        return IntStream.range(0, form.zeros().size())
                .filter(k -> form.zeros().get(k).stagnation() > 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        k -> form.zeros().get(k).at().subtract(place).norm()))
                .orElseThrow();
    }

    /** Whether each zero of the form has at most two roots, so that a proof can be tried. */
    boolean inPairs() {
        return form.zeros().stream().allMatch(zero -> zero.stagnation() + zero.delta() <= 2)
                && (kind != MeetingKind.S_POINT || form.zeros().get(index).order() == 2);
    }

    /** Whether both are one meeting in one solution, perhaps reached along different branches. */
    boolean sameAs(SeenMeeting other) {
        return kind == other.kind
                && (spot.near(other.spot.x()) || other.spot.near(spot.x()))
                && isAt(form.zeros().get(index), other.frame, other.form.zeros().get(other.index))
                && other.form.zeros().stream()
                        .allMatch(theirs -> form.zeros().stream().anyMatch(zero -> isAt(zero, other.frame, theirs)));
    }

    private boolean isAt(Zero zero, Frame theirFrame, Zero theirs) {
        DecimalComplex place = theirFrame.toUser(theirs.at());
        return frame.toFrame(place.re(), place.im()).subtract(zero.at()).norm() < SAME;
    }

    /** The meeting, proved if it can be. The span is that of the range. */
    Encounter proved(ProblemFamily family, int branch, BigDecimal span, int digits) {
        BigDecimal estimate = Locator.rounded(spot.x(), spot.width().scaleByPowerOfTen(1));
        String because = "more than two roots meet";
        try {
            if (inPairs()) {
                Meeting proof = MeetingCertifier.locate(
                        family, spot.x(), Locator.scale(spot.x(), span), frame, form, index, digits);
                if (spot.near(proof.parameter().mid())) {
                    return new Encounter(proof.status(), kind, branch, estimate, Optional.of(proof), Optional.empty());
                }
                because = "the proof found another value";
            }
        } catch (UnprovedException e) {
            because = String.valueOf(e.getMessage());
        }
        return new Encounter(
                Status.APPROXIMATE,
                kind,
                branch,
                estimate,
                Optional.empty(),
                Optional.of(TransitionWording.unproved(kind, because)));
    }
}
