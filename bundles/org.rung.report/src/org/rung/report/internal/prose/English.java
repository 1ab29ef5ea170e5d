package org.rung.report.internal.prose;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.Names;

/** The small words of a sentence. */
public final class English {
    /** Spelt out letter by letter, like RLC, rather than spoken as a word, like REL. */
    private static final Pattern INITIALS =
            Pattern.compile("(?![^AEIOU][AEIOU][^AEIOU])[A-Z][A-Z0-9]{0,3}(?![A-Za-z]).*");

    private static final Pattern VOWEL_SOUND = Pattern.compile("(?i)(?!one|eu)([aeio]|un(?!i)|up).*");

    private English() {}

    public static String a(String phrase) {
        boolean vowel = INITIALS.matcher(phrase).matches()
                ? "AEFHILMNORSX".indexOf(phrase.charAt(0)) >= 0
                : VOWEL_SOUND.matcher(phrase).matches();
        return (vowel ? "an " : "a ") + phrase;
    }

    /** Leaves alone a phrase that has an article, and a name such as "Network A". */
    public static String the(String phrase) {
        if (phrase.matches("(?i)(the|an?) .*")) {
            return lower(phrase);
        }
        return phrase.matches("(?!.* (at|of|in) )(.* )?[A-Z0-9]") ? phrase : "the " + phrase;
    }

    /** "Cause value" becomes "cause value", but "ISDN access" stays. */
    public static String lower(String phrase) {
        return phrase.matches("\\p{Lu}[\\p{Ll}']*(?![\\p{L}\\d]).*")
                ? Character.toLowerCase(phrase.charAt(0)) + phrase.substring(1)
                : phrase;
    }

    public static String capital(String phrase) {
        return phrase.matches("\\p{Ll}+(?![\\p{L}\\d]).*")
                ? Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1)
                : phrase;
    }

    /** The text with a full stop, unless it has an end already. */
    public static String ended(String text) {
        return text.isEmpty() || ".?!".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
    }

    /** "a, b and c"; items that are lists themselves are set off more strongly. */
    public static String all(List<String> items) {
        int last = items.size() - 1;
        if (last < 1
                || items.subList(0, last).stream().noneMatch(item -> item.contains(", ") || item.contains(" and "))) {
            return Names.list(items, "and");
        }
        String separator = items.stream().anyMatch(item -> item.contains(", ")) ? "; " : ", ";
        return String.join(separator, items.subList(0, last)) + separator + "and " + items.get(last);
    }

    /** The texts that are not empty, with a separator between them. */
    public static String join(String separator, String... texts) {
        return Stream.of(texts).filter(text -> text != null && !text.isEmpty()).collect(Collectors.joining(separator));
    }
}
