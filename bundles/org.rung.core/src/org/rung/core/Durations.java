package org.rung.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as the language writes them: {@code 500 ms}, {@code 1.5 s}, {@code 5 min}. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d{1,7}(?:\\.\\d{1,9})?)\\s*(ms|s|min)");
    private static final long MILLISECOND = 1_000_000L;
    private static final long SECOND = 1000 * MILLISECOND;
    private static final long MINUTE = 60 * SECOND;

    private Durations() {}

    public static Duration parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new InputException("'" + text + "' is not a duration such as 500 ms, 1.5 s or 5 min");
        }
        long unit =
                switch (form.group(2)) {
                    case "ms" -> MILLISECOND;
                    case "s" -> SECOND;
                    default -> MINUTE;
                };
        return Duration.ofNanos(
                new BigDecimal(form.group(1)).multiply(BigDecimal.valueOf(unit)).longValue());
    }

    public static String format(Duration duration) {
        long nanos = duration.toNanos();
        if (nanos >= 2 * MINUTE && nanos % MINUTE == 0) {
            return nanos / MINUTE + " min";
        }
        return Math.abs(nanos) < SECOND ? decimal(nanos, 6) + " ms" : decimal(nanos, 9) + " s";
    }

    private static String decimal(long nanos, int scale) {
        return BigDecimal.valueOf(nanos, scale)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
