package org.boutroux.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.certificate.Audit;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Measure;
import org.boutroux.certificate.ShownDigits;
import org.boutroux.certificate.Status;
import org.boutroux.flow.Progress;
import org.boutroux.internal.json.ResultReader;
import org.boutroux.internal.pipeline.ParallelJobs;
import org.boutroux.internal.pipeline.ResultAudit;
import org.boutroux.internal.wording.AuditWording;
import org.boutroux.internal.wording.MeasureWording;
import org.boutroux.internal.wording.NumberWording;
import org.boutroux.internal.wording.Verdict;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** {@code verify}: proves a result file again, or a JSON Lines file a few lines at a time. */
final class VerifyCommand extends Command {
    private static final int BATCH = 8 * Runtime.getRuntime().availableProcessors();

    /** A batch ends once it holds this much text, and two results. */
    private static final int BATCH_CHARACTERS = 4 << 20;

    /** The most faults that are named for one result. */
    private static final int NAMED = 1000;

    private final Option file =
            parameter("FILE", "A result.json, a table as JSON Lines, or what locate --json printed; - is stdin.");
    private final Map<Status, Long> proved = new EnumMap<>(Status.class);
    private int fewestDigits = Integer.MAX_VALUE;
    private ShownDigits shown =
            new ShownDigits(ShownDigits.EXACT, ShownDigits.EXACT, ShownDigits.EXACT, ShownDigits.EXACT);
    private boolean tight = true;
    private boolean everyRay = true;
    private long results;
    private long rejected;
    private long unprovedMeasures;

    VerifyCommand() {
        super("verify", "Proves every claim of a saved result again, without the flow.", "boutroux verify result.json");
    }

    @Override
    int run(Session session) {
        Optional<Result> first;
        try (ResultReader reader = ResultReader.openClaims(file.path())) {
            List<ResultReader.Entry> batch = batch(reader);
            boolean alone = batch.size() == 1;
            if (alone && batch.get(0).transitions().isPresent()) {
                return TransitionCheck.run(batch.get(0).transitions().get(), session);
            }
            first = batch.get(0).result();
            for (; !batch.isEmpty(); batch = batch(reader)) {
                session.progress().report(alone ? "proving again" : "proving again; " + results + " results done");
                List<Audit> audits = ParallelJobs.map(batch, VerifyCommand::audit);
                for (int k = 0; k < batch.size(); k++) {
                    record(batch.get(k), audits.get(k), alone, session);
                }
            }
        }
        if (rejected > 0) {
            session.print(AuditWording.rejected(rejected, results) + "\n");
            return 1;
        }
        session.print(verdict(first.orElseThrow(), session));
        return 0;
    }

    private static List<ResultReader.Entry> batch(ResultReader reader) {
        List<ResultReader.Entry> batch = new ArrayList<>();
        long end = reader.position() + BATCH_CHARACTERS;
        while (batch.size() < 2 || (batch.size() < BATCH && reader.position() < end)) {
            Optional<ResultReader.Entry> entry = reader.next();
            if (entry.isEmpty()) {
                break;
            }
            batch.add(entry.get());
        }
        return batch;
    }

    private static Audit audit(ResultReader.Entry entry) {
        Certifier.warmUp();
        return entry.result()
                .map(result -> ResultAudit.of(result, Progress.NONE))
                .orElse(new Audit(List.of(entry.fault()), false));
    }

    private void record(ResultReader.Entry entry, Audit audit, boolean alone, Session session) {
        List<String> faults = audit.failures();
        results++;
        String where = alone ? "" : "line " + entry.line() + ": ";
        faults.stream().limit(NAMED).forEach(fault -> session.message(where + fault));
        if (faults.size() > NAMED) {
            session.message(where + "and " + (faults.size() - NAMED) + " more");
        }
        if (!faults.isEmpty()) {
            rejected++;
            return;
        }
        Result result = entry.result().orElseThrow();
        fewestDigits = Math.min(fewestDigits, result.digits());
        for (Solution solution : result.solutions()) {
            proved.merge(solution.status(), 1L, Long::sum);
            if (result.problem().equilibrium().isPresent()
                    && !solution.measure().map(Measure::proved).orElse(false)) {
                unprovedMeasures++;
            }
            ShownDigits own = Certifier.shownDigits(result.problem(), solution.certificate());
            shown = shown.min(own);
            tight &= own.least() >= result.digits();
        }
        everyRay &= audit.everyRay();
    }

    private String verdict(Result first, Session session) {
        TextPage page = new TextPage(session::spell);
        page.heading(AuditWording.verified(results, proved, fewestDigits, tight));
        if (unprovedMeasures > 0) {
            page.paragraph(MeasureWording.unclaimed(unprovedMeasures));
        }
        // A single loose solution counts its digits in its own verdict.
        if (tight || results > 1 || first.solutions().size() > 1) {
            page.paragraph(
                    NumberWording.shown(shown, !first.problem().singularities().timesSuffice()));
        }
        if (results == 1) {
            TerminalReport.problem(page, first.problem());
            List<List<String>> said = new ArrayList<>();
            for (Solution solution : first.solutions()) {
                solution.measure()
                        .ifPresent(measure ->
                                page.heading("measure: " + String.join(" ", MeasureWording.verdict(measure))));
                List<String> sentences = Verdict.of(first, solution);
                if (!said.contains(sentences)) {
                    said.add(sentences);
                    page.heading(solution.status().label() + ": " + String.join(" ", sentences));
                }
            }
            page.heading(String.join(" ", Verdict.list(first)));
        }
        if (proved.containsKey(Status.RESIDUALS_CERTIFIED)) {
            page.heading(NumberWording.rays(everyRay));
        }
        page.heading(AuditWording.unchecked(results));
        return page.text();
    }
}
