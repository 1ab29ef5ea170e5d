package org.rung.report.internal.doc;

/** A run of text; {@code target} is the anchor that a link or a citation leads to. */
public record Span(Kind kind, String text, String target) {
    public enum Kind {
        PLAIN,
        STRONG,
        LINK,
        /** A link whose text is the label of its target, so that a word processor can renumber it. */
        CITATION
    }

    /** Control characters, which no format can show, become U+FFFD; a tab becomes a space. */
    public Span {
        text = printable(text);
    }

    public static Span of(String text) {
        return new Span(Kind.PLAIN, text, "");
    }

    public static Span strong(String text) {
        return new Span(Kind.STRONG, text, "");
    }

    public static Span link(String text, String target) {
        return new Span(Kind.LINK, text, target);
    }

    private static String printable(String text) {
        return text.chars().noneMatch(c -> Character.isISOControl(c) && c != '\n')
                ? text
                : text.replace("\r", "").replace('\t', ' ').replaceAll("[\\p{Cc}&&[^\n]]", "\uFFFD");
    }
}
