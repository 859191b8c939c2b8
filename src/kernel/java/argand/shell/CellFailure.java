package argand.shell;

import argand.tutor.advice.Report;

/** Why a cell did not finish, in words for the learner. */
public final class CellFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Report report;

    public CellFailure(Report report) {
        super(report.headline(), null, false, false);
        this.report = report;
    }

    public Report report() {
        return report;
    }
}
