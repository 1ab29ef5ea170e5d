package org.rung.report.internal.doc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rung.report.internal.doc.Block.Column;
import org.rung.report.internal.doc.Block.Row;

/** Builds a document from top to bottom, and numbers its clauses, tables and figures. */
public final class Composer {
    private static final int LONGEST_HEADER = 70;

    private final Cover cover;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> clause = new ArrayList<>();
    private Function<String, List<Span>> citing = text -> List.of(Span.of(text));
    private String annex = "";
    private int chapterStart;
    private int tables;
    private int figures;

    public Composer(Cover cover) {
        this.cover = cover;
        paragraph(Style.ZA, cover.identity());
        paragraph(Style.ZB, cover.kind());
        cover.title().forEach(line -> paragraph(Style.ZT, line));
        if (!cover.organization().isEmpty()) {
            paragraph(Style.COVER_NOTE, cover.organization());
        }
        cover.warnings().forEach(warning -> paragraph(Style.COVER_WARNING, warning));
        add(new Block.PageBreak());
    }

    /** From now on, texts get their links from this function. */
    public void citeWith(Function<String, List<Span>> spans) {
        citing = spans;
    }

    public List<Span> cited(String text) {
        return citing.apply(text);
    }

    public void add(Block block) {
        blocks.add(block);
    }

    public void contents() {
        paragraph(Style.TT, "Contents");
        add(new Block.Contents());
        add(new Block.PageBreak());
    }

    /** The next clause of a level, from 1; in an annex, from 2. */
    public void heading(int level, String title) {
        anchored(Style.heading(level), nextNumber(level), title);
    }

    /** The next clause of the first level, on a new page. */
    public void chapter(String title) {
        chapterStart = blocks.size();
        anchored(Style.HEADING_1_PAGE, nextNumber(1), title);
    }

    /** The latest chapter alone, to be measured. */
    public Document chapterSoFar() {
        return new Document("", "", "", List.copyOf(blocks.subList(chapterStart, blocks.size())));
    }

    private String nextNumber(int level) {
        int depth = annex.isEmpty() ? level : level - 1;
        while (clause.size() < depth) {
            clause.add(0);
        }
        clause.subList(depth, clause.size()).clear();
        clause.set(depth - 1, clause.get(depth - 1) + 1);
        return annex + clause.stream().map(String::valueOf).collect(Collectors.joining("."));
    }

    public void unnumbered(String title) {
        anchored(Style.HEADING_1, "", title);
    }

    public void annex(String title) {
        char letter = annex.isEmpty() ? 'A' : (char) (annex.charAt(0) + 1);
        annex = letter + ".";
        clause.clear();
        tables = 0;
        figures = 0;
        anchored(Style.ANNEX, "", "Annex " + letter + " (informative): " + title);
    }

    private void anchored(Style style, String label, String title) {
        add(new Block.Paragraph(style, label, List.of(Span.of(title)), "_Toc" + blocks.size()));
    }

    public void text(String text) {
        paragraph(Style.NORMAL, text);
    }

    public void paragraph(Style style, String text) {
        labelled(style, "", text);
    }

    public void labelled(Style style, String label, String text) {
        add(new Block.Paragraph(style, label, cited(text), ""));
    }

    /** A paragraph that opens with some bold words. */
    public void led(Style style, String lead, String text) {
        List<Span> spans = new ArrayList<>(List.of(Span.strong(lead)));
        spans.addAll(cited(text.isEmpty() ? "" : " " + text));
        add(new Block.Paragraph(style, "", spans, ""));
    }

    public void bullets(List<String> items) {
        items.forEach(item -> labelled(Style.B1, "-", item));
    }

    /** "table 3", for the sentence that comes before it. */
    public String nextTable() {
        return "table " + annex + (tables + 1);
    }

    public void table(String caption, List<Column> columns, List<Row> rows) {
        paragraph(Style.TH, "Table " + annex + ++tables + ": " + caption);
        table(columns, rows);
    }

    public void table(List<Column> columns, List<Row> rows) {
        add(new Block.Table(columns, rows));
    }

    /** A table of names and what stands beside each. */
    public void form(List<Row> rows) {
        table(List.of(Column.of("", 1), Column.of("", 3)), rows);
    }

    public Row field(String name, String value) {
        return new Row(List.of(List.of(Span.strong(name)), cited(value)));
    }

    public void figure(String caption, Drawing drawing) {
        add(new Block.Figure(caption, drawing));
        paragraph(Style.TF, "Figure " + annex + ++figures + ": " + caption);
    }

    public Document finish(String header) {
        return new Document(
                String.join(" ", cover.title()),
                cover.organization(),
                header.length() > LONGEST_HEADER ? header.substring(0, LONGEST_HEADER) + "..." : header,
                List.copyOf(blocks));
    }
}
