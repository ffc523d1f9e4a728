package org.boutroux.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutroux.Boutroux;
import org.boutroux.certificate.Status;
import org.boutroux.internal.json.ResultReader;
import org.boutroux.internal.pipeline.ParallelJobs;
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

    private final Option file = parameter("FILE", "A result.json, or a table as JSON Lines; - is stdin.");
    private final Map<Status, Long> proved = new EnumMap<>(Status.class);
    private int fewestDigits = Integer.MAX_VALUE;
    private long results;
    private long rejected;

    VerifyCommand() {
        super("verify", "Proves every claim of a saved result again, without the flow.", "boutroux verify result.json");
    }

    @Override
    int run(Session session) {
        Optional<Result> first;
        try (ResultReader reader = ResultReader.openClaims(file.path())) {
            List<ResultReader.Entry> batch = batch(reader);
            boolean alone = batch.size() == 1;
            first = batch.get(0).result();
            for (; !batch.isEmpty(); batch = batch(reader)) {
                session.progress().report(alone ? "proving again" : "proving again; " + results + " results done");
                List<List<String>> faults = ParallelJobs.map(batch, VerifyCommand::faults);
                for (int k = 0; k < batch.size(); k++) {
                    record(batch.get(k), faults.get(k), alone, session);
                }
            }
        }
        if (rejected > 0) {
            session.print("REJECTED: "
                    + (results == 1 ? "the result is" : rejected + " of " + results + " results are")
                    + " not proved as written.\n");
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

    private static List<String> faults(ResultReader.Entry entry) {
        return entry.result().map(new Boutroux()::verify).orElse(List.of(entry.fault()));
    }

    private void record(ResultReader.Entry entry, List<String> faults, boolean alone, Session session) {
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
        }
    }

    private String verdict(Result first, Session session) {
        TextPage page = new TextPage(session::spell);
        List<String> counts = new ArrayList<>();
        proved.forEach((status, count) -> counts.add(Verdict.count(count, "solution") + " " + status.label()));
        page.heading("VERIFIED: every claim is proved again, to " + Verdict.count(fewestDigits, "digit") + ". "
                + (results == 1 ? "" : results + " results: ") + String.join(", ", counts) + ".");
        if (results == 1) {
            TerminalReport.problem(page, first.problem());
            List<List<String>> said = new ArrayList<>();
            for (Solution solution : first.solutions()) {
                List<String> sentences = Verdict.of(first, solution);
                if (!said.contains(sentences)) {
                    said.add(sentences);
                    page.heading(solution.status().label() + ": " + String.join(" ", sentences));
                }
            }
            page.heading(String.join(" ", Verdict.list(first)));
        }
        page.heading("Not claims, and so not checked: whatever stands under \"tiers\", \"cross_check\", \"search\" and"
                + " \"table\"" + (results == 1 ? "." : ", and that no row is missing."));
        return page.text();
    }
}
