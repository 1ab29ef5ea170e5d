package org.rung.model.query;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.rung.model.Group;

/** The form that a suite prescribes for its identifiers, such as {@code <ss>_<group>_<nnn>}. */
public final class NamingScheme {
    private static final Pattern PIECE = Pattern.compile("<(\\w+)>|[^<]+|<");
    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d{1,9})");

    private NamingScheme() {}

    /** Whether a purpose's identifier fits; any does if the suite has no scheme. */
    public static boolean fits(PurposeEntry entry) {
        String scheme = entry.suite().getNaming();
        if (scheme == null) {
            return true;
        }
        String form = PIECE.matcher(scheme)
                .replaceAll(piece -> Matcher.quoteReplacement(
                        piece.group(1) == null
                                ? Pattern.quote(piece.group())
                                : fixedText(piece.group(1), entry)
                                        .map(Pattern::quote)
                                        .orElse(
                                                piece.group(1).matches("n+")
                                                        ? "\\d{"
                                                                + piece.group(1).length() + "}"
                                                        : "\\w+")));
        return entry.identifier().matches(form);
    }

    /** An identifier that fits the scheme and is not taken, made from the scheme or from the purpose's own. */
    public static Optional<String> nextFree(PurposeEntry entry, Set<String> taken) {
        String model = fits(entry)
                ? entry.identifier()
                : PIECE.matcher(entry.suite().getNaming())
                        .replaceAll(piece -> Matcher.quoteReplacement(
                                piece.group(1) == null
                                        ? piece.group()
                                        : fixedText(piece.group(1), entry)
                                                .orElse(
                                                        piece.group(1).matches("n+")
                                                                ? "0"
                                                                        .repeat(piece.group(1)
                                                                                .length())
                                                                : piece.group())));
        Matcher numbered = LAST_NUMBER.matcher(model);
        if (model.contains("<") || !numbered.matches()) {
            return Optional.empty();
        }
        String form = "%0" + numbered.group(2).length() + "d";
        return LongStream.iterate(Long.parseLong(numbered.group(2)) + 1, number -> number + 1)
                .mapToObj(number -> numbered.group(1) + String.format(Locale.ROOT, form, number))
                .filter(identifier -> !taken.contains(identifier))
                .findFirst();
    }

    private static Optional<String> fixedText(String placeholder, PurposeEntry entry) {
        List<Group> groups = entry.groups();
        if (placeholder.equals("group") && !groups.isEmpty()) {
            return Optional.ofNullable(groups.get(groups.size() - 1).getName());
        }
        return placeholder.equals("ss") ? Optional.ofNullable(entry.suite().getName()) : Optional.empty();
    }
}
