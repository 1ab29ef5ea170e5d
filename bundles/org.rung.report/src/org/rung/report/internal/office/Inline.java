package org.rung.report.internal.office;

import static org.rung.core.Markup.escape;

import java.util.List;
import org.rung.report.internal.doc.Span;

/** Word's markup for what stands inside a paragraph. */
final class Inline {
    static final String TAB = "<w:r><w:tab/></w:r>";
    static final String PAGE_BREAK = "<w:r><w:br w:type=\"page\"/></w:r>";
    static final String FIELD_END = fieldMark("end");

    private Inline() {}

    static String of(List<Span> spans, StyleSheet styles) {
        StringBuilder xml = new StringBuilder();
        for (Span span : spans) {
            xml.append(
                    switch (span.kind()) {
                        case PLAIN -> text(span.text());
                        case STRONG ->
                            run(
                                    "<w:rPr><w:rStyle w:val=\"" + styles.identifier(StyleSheet.STRONG) + "\"/></w:rPr>",
                                    span.text());
                        case LINK -> link(span.target(), text(span.text()));
                        case CITATION -> field("REF " + span.target() + " \\h", span.text());
                    });
        }
        return xml.toString();
    }

    static String text(String text) {
        return run("", text);
    }

    private static String run(String properties, String text) {
        String open = "<w:t xml:space=\"preserve\">";
        return text.isEmpty()
                ? ""
                : "<w:r>" + properties + open + escape(text).replace("\n", "</w:t><w:br/>" + open) + "</w:t></w:r>";
    }

    static String link(String anchor, String runs) {
        return "<w:hyperlink w:anchor=\"" + anchor + "\">" + runs + "</w:hyperlink>";
    }

    /** A field, and what it shows until it is next updated. */
    static String field(String instruction, String result) {
        return fieldStart(instruction) + text(result) + FIELD_END;
    }

    static String fieldStart(String instruction) {
        return fieldMark("begin") + "<w:r><w:instrText xml:space=\"preserve\"> " + instruction + " </w:instrText></w:r>"
                + fieldMark("separate");
    }

    private static String fieldMark(String type) {
        return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
    }

    static String paragraph(String styleIdentifier, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + styleIdentifier + "\"/></w:pPr>" + runs + "</w:p>\n";
    }
}
