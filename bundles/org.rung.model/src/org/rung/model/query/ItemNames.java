package org.rung.model.query;

import java.util.Locale;

/** Names of PICS items, which people space and capitalise as they please. */
public final class ItemNames {
    private ItemNames() {}

    /** Equal for names of the same item: {@code MC 7}, {@code MC7} and {@code mc 7}. */
    public static String key(String name) {
        return name.replaceAll("[\\s\\h]+", "").toUpperCase(Locale.ROOT);
    }
}
