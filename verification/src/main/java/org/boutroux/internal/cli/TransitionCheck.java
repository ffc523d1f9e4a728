package org.boutroux.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.MeetingCertifier;
import org.boutroux.certificate.Status;
import org.boutroux.internal.json.TransitionsJson;
import org.boutroux.internal.pipeline.ParallelJobs;
import org.boutroux.internal.wording.AuditWording;
import org.boutroux.internal.wording.PhaseWording;
import org.boutroux.internal.wording.ProblemWording;
import org.boutroux.internal.wording.TransitionWording;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;
import org.boutroux.table.Encounter;
import org.boutroux.table.PhaseTransition;
import org.boutroux.table.Tables;

/** {@code verify} on what {@code locate --json} saved. */
final class TransitionCheck {
    private TransitionCheck() {}

    /** Proves each transition again, reports, and returns the exit code. */
    static int run(TransitionsJson.Saved saved, Session session) {
        session.progress().report("proving again");
        return saved instanceof TransitionsJson.Phases phases
                ? run(phases, session)
                : run((TransitionsJson.Branches) saved, session);
    }

    private static int run(TransitionsJson.Branches saved, Session session) {
        ProblemFamily family = saved.family();
        List<List<String>> faults = ParallelJobs.map(
                saved.listed(),
                one -> TransitionWording.inOrder(
                                one, crossing -> faults(family, crossing), encounter -> faults(family, encounter))
                        .get(0));
        long proved = saved.survey().crossings().stream()
                        .filter(crossing -> crossing.proof().isPresent())
                        .count()
                + saved.survey().encounters().stream()
                        .filter(encounter -> encounter.proof().isPresent())
                        .count();
        List<String> problem = new ArrayList<>(ProblemWording.data(family.singularities()));
        problem.add("L = " + family.stagnation());
        return report(
                faults,
                proved,
                problem,
                TransitionWording.of(saved.survey(), family) + TransitionWording.CAVEAT + "\n"
                        + TransitionWording.UNCHECKED,
                session);
    }

    private static int run(TransitionsJson.Phases saved, Session session) {
        List<PhaseTransition> transitions = saved.transitions();
        return report(
                ParallelJobs.map(
                        transitions,
                        transition -> transition
                                .proof()
                                .map(change -> Tables.verify(saved.family(), change))
                                .orElse(List.of())),
                transitions.stream()
                        .filter(transition -> transition.proof().isPresent())
                        .count(),
                List.of(saved.family().toString()),
                PhaseWording.of(transitions, saved.family().parameters().get(0)) + PhaseWording.CAVEAT + "\n"
                        + PhaseWording.UNCHECKED,
                session);
    }

    private static int report(
            List<List<String>> faults, long proved, List<String> problem, String list, Session session) {
        for (int k = 0; k < faults.size(); k++) {
            for (String fault : faults.get(k)) {
                session.message("transitions[" + k + "]." + fault);
            }
        }
        if (!faults.stream().allMatch(List::isEmpty)) {
            session.print(AuditWording.rejected(1, 1) + "\n");
            return 1;
        }
        TextPage page = new TextPage(session::spell);
        page.heading(TransitionWording.verified(proved));
        problem.forEach(page::paragraph);
        session.print(page.text() + list + "\n");
        return 0;
    }

    private static List<String> failed(Optional<String> reason) {
        return List.of("status: it is failed, so nothing is proved: " + reason.orElse(""));
    }

    private static List<String> faults(ProblemFamily family, Encounter encounter) {
        if (encounter.status() == Status.FAILED) {
            return failed(encounter.reason());
        }
        return encounter
                .proof()
                .map(proof -> MeetingCertifier.verify(family, proof))
                .orElse(List.of());
    }

    private static List<String> faults(ProblemFamily family, Crossing crossing) {
        if (crossing.status() == Status.FAILED) {
            return failed(crossing.reason());
        }
        return crossing.proof().map(proof -> Certifier.verify(family, proof)).orElse(List.of());
    }
}
