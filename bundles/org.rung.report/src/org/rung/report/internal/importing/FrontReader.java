package org.rung.report.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rung.model.query.DocumentKey;

/** Takes the scope, the references and the terms from the clauses around the purposes, and leaves the rest over. */
final class FrontReader {
    private static final Pattern REFERENCE = Pattern.compile("(?:- )?\\[\\d+]\\s([^\":]{1,200}): ?\"(.*)\"\\.?");
    private static final Pattern DEFINITION = Pattern.compile("([^:]{1,80}): (.+)");
    private static final Pattern ABBREVIATION = Pattern.compile("([^\t]{1,20})\t([^\t]+)");
    private static final Pattern CITATION = Pattern.compile(" ?\\[\\d+]");

    private final List<List<String>> entries = new ArrayList<>();
    private final Leftovers leftovers;

    FrontReader(Leftovers leftovers) {
        this.leftovers = leftovers;
    }

    void read(Section section) {
        String title = section.heading().title().toLowerCase(Locale.ROOT);
        leftovers.aside(section.heading());
        for (Piece piece : section.body()) {
            if (!(piece instanceof Piece.Text && take(title, piece.line().text()))) {
                leftovers.aside(piece);
            }
        }
    }

    private boolean take(String title, String text) {
        if (title.equals("scope")) {
            return entries.add(List.of(DocumentKey.SCOPE.key(), uncited(text)));
        }
        return title.endsWith("references") && take(DocumentKey.REFERENCE, REFERENCE, text)
                || title.equals("definitions") && take(DocumentKey.DEFINITION, DEFINITION, uncited(text))
                || title.equals("abbreviations") && take(DocumentKey.ABBREVIATION, ABBREVIATION, text);
    }

    private boolean take(DocumentKey key, Pattern form, String text) {
        Matcher found = form.matcher(text);
        return found.matches() && entries.add(List.of(key.key(), found.group(1), found.group(2)));
    }

    /** An export numbers the references afresh, so an old number would point at the wrong one. */
    static String uncited(String text) {
        return CITATION.matcher(text).replaceAll("");
    }

    void write(RungText out) {
        if (!entries.isEmpty()) {
            out.open("document");
            entries.forEach(entry -> out.line(
                    entry.get(0), entry.stream().skip(1).map(RungText::quoted).collect(Collectors.joining(" "))));
            out.close();
        }
    }
}
