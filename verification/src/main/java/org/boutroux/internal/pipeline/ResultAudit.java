package org.boutroux.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.boutroux.certificate.Audit;
import org.boutroux.certificate.Certificate;
import org.boutroux.certificate.Certifier;
import org.boutroux.certificate.Status;
import org.boutroux.certificate.SymbolicCheck;
import org.boutroux.flow.Progress;
import org.boutroux.internal.wording.Digits;
import org.boutroux.internal.wording.ListWording;
import org.boutroux.result.Result;
import org.boutroux.result.Solution;

/** Proves every claim of a result again. {@link Certifier} does the mathematics of each solution. */
public final class ResultAudit {
    private ResultAudit() {}

    /**
     * The failures are each claim that could not be proved again, and each solution that proves nothing. There are
     * none if all is proved.
     */
    public static Audit of(Result result, Progress progress) {
        List<Solution> solutions = result.solutions();
        List<Audit> each = ParallelJobs.map(solutions, solution -> {
            progress.report("proving again");
            return of(result, solution);
        });
        List<String> faults = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            for (String fault : each.get(k).failures()) {
                faults.add(solutions.size() == 1 ? fault : "solution " + (k + 1) + ": " + fault);
            }
        }
        if (faults.isEmpty()) {
            pairs(result, faults);
        }
        return new Audit(faults, each.stream().allMatch(Audit::everyRay));
    }

    private static Audit of(Result result, Solution solution) {
        if (solution.status() == Status.FAILED) {
            return refusal("status: it is failed, so nothing is proved: "
                    + solution.reason().orElse(""));
        }
        if (solution.status() == Status.APPROXIMATE) {
            return refusal("status: it is approximate, so nothing is proved; run certify on this problem");
        }
        Certificate certificate = solution.certificate();
        if (certificate.digits() < result.digits()) {
            return refusal("digits: the result claims " + result.digits() + ", but the certificate only "
                    + certificate.digits());
        }
        Audit audit = Certifier.audit(result.problem(), certificate, solution.symbolic());
        if (audit.failures().isEmpty() && solution.measure().isPresent()) {
            audit = new Audit(
                    Certifier.verify(
                            result.problem(), certificate, solution.measure().get()),
                    audit.everyRay());
        }
        if (audit.failures().isEmpty() && solution.symbolic().isPresent()) {
            return new Audit(
                    symbolic(solution.symbolic().get(), Certifier.symbolic(result.problem(), certificate)),
                    audit.everyRay());
        }
        return audit;
    }

    private static Audit refusal(String fault) {
        return new Audit(List.of(fault), false);
    }

    private static List<String> symbolic(SymbolicCheck claimed, SymbolicCheck found) {
        List<String> faults = new ArrayList<>();
        if (claimed.disagreement().isPresent()) {
            faults.add("symbolic.agrees: a proved solution cannot have a symbolic check that disagrees");
        }
        if (claimed.defects().size() != found.defects().size()) {
            faults.add("symbolic.defects: there must be " + found.defects().size() + ", one for each time");
        } else {
            for (int k = 0; k < found.defects().size(); k++) {
                if (claimed.defects().get(k).compareTo(found.defects().get(k)) < 0) {
                    faults.add("symbolic.defects[" + k + "]: Symja bounds it only by "
                            + Digits.bound(found.defects().get(k)));
                }
            }
        }
        if (!claimed.residueFormula().equals(found.residueFormula())) {
            faults.add("symbolic.residue_formula: it is not the formula that Symja derives");
        }
        if (claimed.closedForm().isPresent() && !claimed.closedForm().equals(found.closedForm())) {
            faults.add("symbolic.closed_form: it is not the form that Symja confirms");
        }
        return faults;
    }

    /** The claims about the list. Completeness needs no work: a Result cannot claim it without its theorem. */
    private static void pairs(Result result, List<String> faults) {
        List<Solution> solutions = result.solutions();
        if (result.unique() && solutions.size() > 1) {
            faults.add("distinctness: " + solutions.size() + " solutions are listed. " + ListWording.atMostOne(result));
            return;
        }
        for (int k = 1; k < solutions.size(); k++) {
            for (int j = 0; j < k; j++) {
                String pair = "solutions " + (j + 1) + " and " + (k + 1);
                if (!SolutionRanking.apart(result.problem(), solutions.get(j), solutions.get(k))) {
                    faults.add("distinctness: " + pair + " are not proved distinct");
                    break;
                }
                if (SolutionRanking.misordered(solutions.get(j), solutions.get(k))) {
                    faults.add("order: " + pair + " do not ascend by " + ListWording.key(result));
                    break;
                }
            }
        }
    }
}
