package org.rung.report.internal.importing;

import org.rung.report.internal.prose.English;

/** Writes the language, indented and with long texts wrapped. */
final class RungText {
    private static final int WIDTH = 120;

    private final StringBuilder text = new StringBuilder();
    private int depth;

    static String quoted(String words) {
        return '"' + words.replace('\t', ' ').replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Bare where the name can be no keyword. */
    static String item(String name) {
        return name.matches("[A-Z]+(\\d+| \\d+(\\.\\d+)*)") ? name : quoted(name);
    }

    /** A line break in a text reads as one space, so any space may become one. */
    void line(String... parts) {
        String indent = "  ".repeat(depth);
        int length = 0;
        for (String word : English.join(" ", parts).split(" +")) {
            String lead = length == 0 ? indent : length + word.length() < WIDTH ? " " : "\n    " + indent;
            length = (lead.equals(" ") ? length : 0) + lead.length() + word.length();
            text.append(lead).append(word);
        }
        text.append('\n');
    }

    void entry(String keyword, String words) {
        line(keyword, quoted(words));
    }

    void open(String... parts) {
        line(English.join(" ", parts), "{");
        depth++;
    }

    void close() {
        depth--;
        line("}");
    }

    void gap() {
        text.append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
