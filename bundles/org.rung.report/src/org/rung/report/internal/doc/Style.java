package org.rung.report.internal.doc;

import static org.rung.report.internal.doc.Format.Alignment.CENTER;
import static org.rung.report.internal.doc.Format.Alignment.RIGHT;
import static org.rung.report.internal.doc.Format.Trait.BOLD;
import static org.rung.report.internal.doc.Format.Trait.KEEP_WITH_NEXT;
import static org.rung.report.internal.doc.Format.Trait.NEW_PAGE;
import static org.rung.report.internal.doc.Format.Trait.RULE_ABOVE;
import static org.rung.report.internal.doc.Format.Trait.RULE_BELOW;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The paragraph styles: those of ETSI's skeletons under their names, and a few that are based on them. */
public enum Style {
    NORMAL("Normal", null, f -> f),
    LEAD_IN("Normal Keep", NORMAL, f -> f.only(KEEP_WITH_NEXT)),
    HEADING_1(
            "heading 1",
            NORMAL,
            f -> f.sans(18).spaced(240, 180).indented(1134, 1134).only(KEEP_WITH_NEXT, RULE_ABOVE)),
    HEADING_1_PAGE("Heading 1 New Page", HEADING_1, f -> f.only(KEEP_WITH_NEXT, RULE_ABOVE, NEW_PAGE)),
    HEADING_2("heading 2", HEADING_1, f -> f.sans(16).spaced(180, 180).only(KEEP_WITH_NEXT)),
    HEADING_3("heading 3", HEADING_2, f -> f.sans(14).spaced(120, 180)),
    HEADING_4("heading 4", HEADING_3, f -> f.sans(12).indented(1418, 1418)),
    HEADING_5("heading 5", HEADING_4, f -> f.sans(11).indented(1701, 1701)),
    H6("H6", HEADING_5, f -> f.sans(10).indented(1985, 1985)),
    PURPOSE("TP Header", H6, f -> f.indented(2552, 2552).only(KEEP_WITH_NEXT, BOLD)),
    ANNEX("heading 8", HEADING_1, f -> f.indented(0, 0).only(KEEP_WITH_NEXT, RULE_ABOVE, NEW_PAGE)),
    TT("TT", HEADING_1, f -> f),
    TOC_1("toc 1", NORMAL, f -> f.font(Format.Family.SERIF, 11).spaced(120, 0).indented(567, 567)),
    TOC_2("toc 2", NORMAL, f -> f.spaced(0, 0).indented(851, 851)),
    TOC_3("toc 3", TOC_2, f -> f.indented(1134, 1134)),
    TOC_4("toc 4", TOC_2, f -> f.indented(1418, 1418)),
    TOC_5("toc 5", TOC_2, f -> f.indented(1701, 1701)),
    TOC_8("toc 8", TOC_1, f -> f.indented(0, 0)),
    TAL("TAL", NORMAL, f -> f.sans(9).spaced(0, 0).only(KEEP_WITH_NEXT)),
    TAC("TAC", TAL, f -> f.aligned(CENTER)),
    TAH("TAH", TAC, f -> f.only(KEEP_WITH_NEXT, BOLD)),
    TAL_FREE("TAL Free", TAL, f -> f.only()),
    TAC_FREE("TAC Free", TAC, f -> f.only()),
    TH("TH", NORMAL, f -> f.sans(10).aligned(CENTER).spaced(60, 180).only(KEEP_WITH_NEXT, BOLD)),
    TF("TF", TH, f -> f.spaced(0, 240).only(BOLD)),
    FL("FL", TH, f -> f),
    FL_FREE("FL Free", FL, f -> f.only(BOLD)),
    NO("NO", NORMAL, f -> f.indented(1135, 851)),
    EX("EX", NORMAL, f -> f.indented(1702, 1418)),
    EW("EW", EX, f -> f.spaced(0, 0)),
    B1("B1", NORMAL, f -> f.indented(568, 284)),
    B2("B2", NORMAL, f -> f.indented(851, 284)),
    FP("FP", NORMAL, f -> f.spaced(0, 0)),
    PL("PL", NORMAL, f -> f.font(Format.Family.MONO, 8).spaced(0, 0)),
    PL_ITEM("PL Item", PL, f -> f.indented(960, 960).spaced(60, 0).only(KEEP_WITH_NEXT)),
    PL_DETAIL("PL Detail", PL, f -> f.indented(2304, 1728)),
    ZA("ZA", NORMAL, f -> f.sans(20).aligned(RIGHT).spaced(0, 120).only(RULE_BELOW)),
    ZB("ZB", NORMAL, f -> f.sans(10).aligned(RIGHT).spaced(0, 2800)),
    ZT("ZT", NORMAL, f -> f.sans(17).aligned(RIGHT).spaced(0, 60).only(BOLD)),
    COVER_NOTE("Cover Note", NORMAL, f -> f.sans(12).aligned(RIGHT).spaced(600, 0)),
    COVER_WARNING("Cover Warning", COVER_NOTE, f -> f.aligned(CENTER).only(BOLD, RULE_ABOVE, RULE_BELOW)),
    HEADER("header", NORMAL, f -> f.sans(9).spaced(0, 0).only(BOLD));

    private static final List<Style> HEADINGS = List.of(HEADING_1, HEADING_2, HEADING_3, HEADING_4, HEADING_5);
    private static final List<Style> ENTRIES = List.of(TOC_1, TOC_2, TOC_3, TOC_4, TOC_5);
    private static final int ANNEX_LEVEL = 8;

    private final String officeName;
    private final Style base;
    private final Format format;

    Style(String officeName, Style base, UnaryOperator<Format> change) {
        this.officeName = officeName;
        this.base = base;
        this.format = change.apply(base == null ? Format.BODY : base.format);
    }

    /** Headings below the fifth level stay out of the contents. */
    public static Style heading(int level) {
        return level <= HEADINGS.size() ? HEADINGS.get(level - 1) : H6;
    }

    public String officeName() {
        return officeName;
    }

    public Optional<Style> base() {
        return Optional.ofNullable(base);
    }

    public Format format() {
        return format;
    }

    /** From 1; 0 for all that is not in the contents. */
    public int outlineLevel() {
        return this == ANNEX ? ANNEX_LEVEL : HEADINGS.indexOf(this == HEADING_1_PAGE ? HEADING_1 : this) + 1;
    }

    /** The style of this heading's line in the contents. */
    public Style entry() {
        return this == ANNEX ? TOC_8 : ENTRIES.get(outlineLevel() - 1);
    }
}
