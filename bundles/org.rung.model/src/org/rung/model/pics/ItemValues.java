package org.rung.model.pics;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rung.model.Item;
import org.rung.model.Range;

/** Compares the values that a supplier states with those that an item allows. */
public final class ItemValues {
    static final String NOT_PLAIN =
            "a value in a PICS is a number, a duration, a word or a text; a range is written 1..5";

    private static final String AMOUNT = "(-?\\d{1,19}(?:\\.\\d{1,19})?)\\h*+(ms|s|min)?";
    private static final Pattern INTERVAL =
            Pattern.compile(AMOUNT + "(?:\\h*+(?:\\.\\.\\.?|-|\u2013|to)\\h*+" + AMOUNT + ")?");

    /** Times are in milliseconds. */
    private record Interval(BigDecimal low, BigDecimal high, boolean time) {
        boolean isEmpty() {
            return low.compareTo(high) > 0;
        }

        boolean hasFraction() {
            return !time
                    && Stream.of(low, high)
                            .anyMatch(end -> end.stripTrailingZeros().scale() > 0);
        }
    }

    private ItemValues() {}

    /** What is wrong with a value or a range in a proforma or a statement. */
    public static Optional<String> flaw(Range range) {
        String text = PicsText.of(range);
        if (range.getHigh() == null) {
            return text.equals(PicsText.NO_VALUE) ? Optional.of(NOT_PLAIN) : Optional.empty();
        }
        Optional<Interval> interval = interval(text, "");
        if (interval.isEmpty()) {
            return Optional.of("a range runs between two numbers or two durations");
        }
        return interval.filter(Interval::isEmpty).map(empty -> "the range ends before it begins");
    }

    static boolean allows(Item item, String stated) {
        String unit = item.getUnit() == null ? "" : item.getUnit().toLowerCase(Locale.ROOT);
        List<String> allowed = item.getAllowed().stream().map(PicsText::of).toList();
        if (allowed.stream().anyMatch(stated::equalsIgnoreCase)) {
            return true;
        }
        List<Interval> intervals = allowed.stream()
                .flatMap(each -> interval(each, unit).stream())
                .sorted(Comparator.comparing(Interval::low))
                .toList();
        return interval(stated, unit)
                .filter(wanted -> !wanted.isEmpty() && !wanted.hasFraction() && covers(intervals, wanted))
                .isPresent();
    }

    /** Whole numbers run on from one interval to the next: 1..4 and 5..9 cover 3..7. */
    private static boolean covers(List<Interval> sorted, Interval wanted) {
        BigDecimal from = wanted.low();
        for (Interval each : sorted) {
            if (each.time() == wanted.time()
                    && each.low().compareTo(from) <= 0
                    && each.high().compareTo(from) >= 0) {
                if (each.high().compareTo(wanted.high()) >= 0) {
                    return true;
                }
                from = each.time() ? each.high() : each.high().add(BigDecimal.ONE);
            }
            if (from.compareTo(wanted.high()) > 0) {
                return false;
            }
        }
        return false;
    }

    /** A bare number is in the item's unit; in {@code 4..6 s} the unit is that of both ends. */
    private static Optional<Interval> interval(String written, String unit) {
        String text = written.toLowerCase(Locale.ROOT);
        String timeUnit = unit.matches("ms|s|min") ? unit : "";
        Matcher match = INTERVAL.matcher((timeUnit.isEmpty() ? text.replace(unit, "") : text).strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        int last = match.group(3) == null ? 1 : 3;
        String highUnit = match.group(last + 1) == null ? timeUnit : match.group(last + 1);
        String lowUnit = match.group(2) == null ? highUnit : match.group(2);
        return lowUnit.isEmpty() == highUnit.isEmpty()
                ? Optional.of(new Interval(
                        amount(match.group(1), lowUnit), amount(match.group(last), highUnit), !lowUnit.isEmpty()))
                : Optional.empty();
    }

    private static BigDecimal amount(String number, String unit) {
        long factor =
                switch (unit) {
                    case "s" -> 1000;
                    case "min" -> 60_000;
                    default -> 1;
                };
        return new BigDecimal(number).multiply(BigDecimal.valueOf(factor));
    }
}
