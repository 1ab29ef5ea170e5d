package org.rung.model.pics;

import java.util.Locale;
import java.util.Optional;

/** What a supplier answers to an item. */
public enum Support {
    YES("Y"),
    NO("N"),
    NOT_APPLICABLE("N/A");

    private final String mark;

    Support(String mark) {
        this.mark = mark;
    }

    /** Empty for anything that is not plainly one of the three. */
    public static Optional<Support> parse(String written) {
        return switch (written.replaceAll("[\\s\\h.]", "").toLowerCase(Locale.ROOT)) {
            case "y", "yes", "true" -> Optional.of(YES);
            case "n", "no", "false" -> Optional.of(NO);
            case "n/a", "na", "notapplicable", "-", "\u2013", "\u2014" -> Optional.of(NOT_APPLICABLE);
            default -> Optional.empty();
        };
    }

    public String mark() {
        return mark;
    }
}
