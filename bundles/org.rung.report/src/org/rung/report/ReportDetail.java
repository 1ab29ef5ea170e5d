package org.rung.report;

import java.util.Locale;

/** What only the laboratory can tell about a run. It is entered once, and stored with the run. */
public enum ReportDetail {
    NUMBER("Report number"),
    DATE("Report date"),
    SCTR("SCTR number and date"),
    LABORATORY("Test laboratory"),
    MANAGER("Test laboratory manager"),
    CLIENT("Client"),
    IMPLEMENTATION("Name"),
    VERSION("Version"),
    STANDARD("Protocol standard"),
    PREVIOUS("Previous PCTR"),
    RETENTION("Logs are kept until"),
    COMMENTS("Comments");

    private final String label;

    ReportDetail(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
