package org.rung.report.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads plain text and Markdown. */
public final class TextLines {
    private static final Pattern HEADING = Pattern.compile("#{1,6} ");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
    private static final Pattern EMPHASIS = Pattern.compile("\\*\\*|</?(?:u|b|i|em|strong|br ?/?)>");

    private TextLines() {}

    /** Only Markdown has markup to take away: in plain text a backslash or a star is itself. */
    public static List<Line> of(Path file, String text, boolean markdown) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (Iterator<String> raw = text.lines().iterator(); raw.hasNext(); ) {
            String line = Line.tidy(raw.next());
            number++;
            Matcher heading = HEADING.matcher(line);
            int level = markdown && heading.lookingAt() ? heading.end() - 1 : 0;
            boolean row = line.startsWith("|");
            String bare = row ? line.replace('|', '\t') : line.substring(level);
            bare = Line.tidy(
                    markdown
                            ? ESCAPE.matcher(EMPHASIS.matcher(bare).replaceAll(""))
                                    .replaceAll("$1")
                            : bare);
            if (!bare.isEmpty()) {
                lines.add(new Line(
                        number,
                        bare,
                        level,
                        row ? Line.Role.TABLE_ROW : level > 0 ? Line.Role.PARAGRAPH : Line.Role.WRAPPED));
                Line.requireFew(file, lines.size());
            }
        }
        return lines;
    }

    public static boolean isMarkdown(Path file, String text) {
        return file.toString().matches("(?is).*\\.(md|markdown)")
                || text.lines()
                                .filter(line -> HEADING.matcher(line).lookingAt())
                                .limit(3)
                                .count()
                        == 3;
    }
}
