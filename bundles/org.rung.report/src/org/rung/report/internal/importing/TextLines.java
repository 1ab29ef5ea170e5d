package org.rung.report.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads plain text and Markdown. */
public final class TextLines {
    private static final Pattern HEADING = Pattern.compile("#{1,6} ");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
    private static final Pattern EMPHASIS = Pattern.compile("\\*\\*|</?(?:u|b|i|em|strong|br ?/?)>");

    private TextLines() {}

    /** Only Markdown has markup to take away: in plain text a backslash or a star is itself. */
    public static List<Line> of(Path file, String text, boolean markdown) {
        List<Line> lines = new ArrayList<>();
        Map<String, Long> pageTops = text.lines()
                .filter(line -> line.startsWith("\f"))
                .collect(Collectors.groupingBy(TextLines::withoutNumbers, Collectors.counting()));
        long pages = pageTops.values().stream().mapToLong(Long::longValue).sum();
        int number = 0;
        for (Iterator<String> raw = text.lines().iterator(); raw.hasNext(); ) {
            String written = raw.next();
            String line = Line.tidy(written);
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
                boolean running =
                        written.startsWith("\f") && pageTops.get(withoutNumbers(written)) > Math.max(2, pages / 2);
                Line.Role role = row ? Line.Role.TABLE_ROW : level > 0 ? Line.Role.PARAGRAPH : Line.Role.WRAPPED;
                lines.add(new Line(number, bare, level, running ? Line.Role.FURNITURE : role));
                Line.requireFew(file, lines.size());
            }
        }
        return lines;
    }

    /** A running header is the first line of most pages, but for the page number. */
    private static String withoutNumbers(String line) {
        return line.replaceAll("[\\d\\s]+", "");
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
