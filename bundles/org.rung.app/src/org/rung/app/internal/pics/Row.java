package org.rung.app.internal.pics;

import java.util.SortedMap;

/** The cells of a row that hold something, by column. Rows and columns count from 1. */
record Row(int number, SortedMap<Integer, String> cells) {
    static final int MOST_ROWS = 100_000;

    /** Keeps a cell without the spaces and invisible marks that pasting leaves around its text. */
    void put(int column, String text) {
        String clean =
                text.replaceAll("\\p{Cf}", "").replaceAll("[\\s\\h]+", " ").strip();
        if (!clean.isEmpty()) {
            cells.put(column, clean);
        }
    }

    String cell(int column) {
        return cells.getOrDefault(column, "");
    }
}
