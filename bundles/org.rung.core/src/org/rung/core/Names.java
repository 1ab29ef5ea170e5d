package org.rung.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Words for messages about names: the nearest one, and lists of choices. */
public final class Names {
    private static final int MOST_CHOICES = 12;

    private Names() {}

    /** The candidate that {@code name} is probably a slip for. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        int tolerance = Math.max(1, name.length() / 3);
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .filter(candidate -> distance(name, candidate) <= tolerance);
    }

    /** What follows "unknown x 'name'": a suggestion, or else the choices. Starts with its own punctuation. */
    public static String hint(String name, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return "";
        }
        return nearest(name, candidates)
                .map(near -> "; did you mean '" + near + "'?")
                .orElseGet(() -> "; the choices are " + choices(name, candidates));
    }

    private static String choices(String name, Collection<String> candidates) {
        if (candidates.size() <= MOST_CHOICES) {
            return list(List.copyOf(candidates), "and");
        }
        List<String> closest = candidates.stream()
                .sorted(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .limit(MOST_CHOICES)
                .toList();
        return String.join(", ", closest) + " and " + (candidates.size() - MOST_CHOICES) + " more";
    }

    /** "a, b and c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** "1 purpose", "2 purposes". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A pattern in which {@code *} stands for any characters and {@code ?} for one. */
    public static Pattern glob(String glob) {
        return Pattern.compile(Pattern.quote(glob.replaceAll("\\*+", "*"))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q"));
    }

    /** Edit distance, blind to case, in which swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
