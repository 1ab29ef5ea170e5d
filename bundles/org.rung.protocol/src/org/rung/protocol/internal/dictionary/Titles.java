package org.rung.protocol.internal.dictionary;

import java.util.Locale;
import java.util.Set;

/** Words for an entry that gives no title: {@code isdnAccess} is "ISDN access". */
final class Titles {
    private static final Set<String> ACRONYMS = Set.of(
            "ccbs", "ccnr", "ccss", "cug", "gvns", "htr", "isdn", "isup", "mcid", "mlpp", "nsap", "pinx", "pisn", "scf",
            "sccp", "uid");

    private Titles() {}

    static String phrase(String name) {
        StringBuilder phrase = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= name.length(); end++) {
            if (end == name.length() || name.charAt(end) < 'a' && name.charAt(end - 1) >= 'a') {
                String word = name.substring(start, end).toLowerCase(Locale.ROOT);
                phrase.append(start > 0 ? " " : "")
                        .append(ACRONYMS.contains(word) ? word.toUpperCase(Locale.ROOT) : word);
                start = end;
            }
        }
        return phrase.toString();
    }

    static String heading(String name) {
        if (name.charAt(0) < 'a') {
            return name.replace('_', ' ');
        }
        StringBuilder heading = new StringBuilder(phrase(name));
        heading.setCharAt(0, Character.toUpperCase(heading.charAt(0)));
        return heading.toString();
    }
}
