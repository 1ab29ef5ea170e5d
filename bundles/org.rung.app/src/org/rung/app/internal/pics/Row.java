package org.rung.app.internal.pics;

import java.text.Normalizer;
import java.util.SortedMap;

/** The cells of a row that hold something, by column. Rows and columns count from 1. */
record Row(int number, SortedMap<Integer, String> cells) {
    static final int MOST_ROWS = 100_000;

    /** Drops the spaces and invisible marks that pasting leaves, and makes full-width characters plain. */
    void put(int column, String text) {
        String clean = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\s\\h]+", " ")
                .strip();
        if (!clean.isEmpty()) {
            cells.put(column, clean);
        }
    }

    String cell(int column) {
        return cells.getOrDefault(column, "");
    }
}
