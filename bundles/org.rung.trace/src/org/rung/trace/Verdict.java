package org.rung.trace;

/** The outcome of a purpose, after ISO/IEC 9646. */
public enum Verdict {
    PASS("pass"),
    INCONCLUSIVE("inconclusive"),
    FAIL("fail"),
    ERROR("error"),
    NOT_SELECTED("not selected"),
    NOT_APPLICABLE("not applicable"),
    NOT_RUN("not run");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    /** Whether the purpose was started. */
    public boolean wasRun() {
        return this == PASS || this == INCONCLUSIVE || this == FAIL || this == ERROR;
    }

    @Override
    public String toString() {
        return label;
    }
}
