package org.boutroux.internal.cli;

import java.util.List;
import java.util.Optional;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.MeetingCertifier;
import org.boutroux.certificate.Status;
import org.boutroux.internal.json.TransitionsJson;
import org.boutroux.internal.pipeline.ParallelJobs;
import org.boutroux.internal.wording.AuditWording;
import org.boutroux.internal.wording.ProblemWording;
import org.boutroux.internal.wording.TransitionWording;
import org.boutroux.problem.ProblemFamily;
import org.boutroux.table.Crossing;
import org.boutroux.table.Encounter;

/** {@code verify} on what {@code locate --json} saved. */
final class TransitionCheck {
    private TransitionCheck() {}

    /** Proves each transition again, reports, and returns the exit code. */
    static int run(TransitionsJson.Saved saved, Session session) {
        session.progress().report("proving again");
        List<List<String>> faults = ParallelJobs.map(
                saved.listed(),
                one -> TransitionWording.inOrder(
                                one,
                                crossing -> faults(saved.family(), crossing),
                                encounter -> faults(saved.family(), encounter))
                        .get(0));
        for (int k = 0; k < faults.size(); k++) {
            for (String fault : faults.get(k)) {
                session.message("transitions[" + k + "]." + fault);
            }
        }
        if (!faults.stream().allMatch(List::isEmpty)) {
            session.print(AuditWording.rejected(1, 1) + "\n");
            return 1;
        }
        ProblemFamily family = saved.family();
        TextPage page = new TextPage(session::spell);
        page.heading(TransitionWording.verified(TransitionWording.inOrder(
                        saved.survey(),
                        crossing -> crossing.proof().isPresent(),
                        encounter -> encounter.proof().isPresent())
                .stream()
                .filter(proved -> proved)
                .count()));
        ProblemWording.data(family.singularities()).forEach(page::paragraph);
        page.paragraph("L = " + family.stagnation());
        session.print(page.text()
                + TransitionWording.of(saved.survey(), family) + TransitionWording.CAVEAT + "\n"
                + TransitionWording.UNCHECKED + "\n");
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
