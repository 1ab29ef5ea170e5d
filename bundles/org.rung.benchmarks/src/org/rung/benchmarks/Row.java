package org.rung.benchmarks;

import java.util.Locale;

/** One line of the table of results. */
record Row(String work, String rung, String reference, double ratio, String target, boolean met) {
    static Row atMost(String work, String rung, String reference, double ratio, double limit) {
        return new Row(work, rung, reference, ratio, "at most " + plain(limit), ratio <= limit);
    }

    static Row atLeast(String work, String rung, String reference, double ratio, double limit) {
        return new Row(work, rung, reference, ratio, "at least " + plain(limit), ratio >= limit);
    }

    static String text(String form, Object... values) {
        return String.format(Locale.ROOT, form, values);
    }

    private static String plain(double limit) {
        return text("%.2f", limit).replaceAll("\\.?0+$", "");
    }

    @Override
    public String toString() {
        return text("| %s | %s | %s | %.2f | %s | %s |", work, rung, reference, ratio, target, met ? "yes" : "no");
    }
}
