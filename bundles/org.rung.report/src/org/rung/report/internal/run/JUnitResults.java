package org.rung.report.internal.run;

import static org.rung.core.Markup.escape;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rung.report.RunDescription;
import org.rung.trace.Deviation;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** {@code results.xml}. JUnit knows no inconclusive, so that is a failure: only a pass may look like one. */
public final class JUnitResults {
    private JUnitResults() {}

    public static String of(RunDescription run, List<Outcome> outcomes) {
        String counts = " name=\"" + escape(run.name()) + "\" tests=\"" + outcomes.size()
                + "\" failures=\"" + count(outcomes, "failure") + "\" errors=\"" + count(outcomes, "error")
                + "\" skipped=\"" + count(outcomes, "skipped")
                + "\" time=\""
                + seconds(outcomes.stream().map(Outcome::duration).reduce(Duration.ZERO, Duration::plus)) + "\"";
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites" + counts + ">\n  <testsuite" + counts + " timestamp=\"" + run.started() + "\">\n");
        xml.append("    <properties>\n");
        xml.append(property("method", run.method().name().toLowerCase(Locale.ROOT)));
        xml.append(property("subject", run.subject()));
        run.faults().forEach(fault -> xml.append(property("fault", fault)));
        xml.append("    </properties>\n");
        outcomes.forEach(outcome -> xml.append(testCase(run, outcome)));
        return xml.append("  </testsuite>\n</testsuites>\n").toString();
    }

    private static String property(String name, String value) {
        return "      <property name=\"" + name + "\" value=\"" + escape(value) + "\"/>\n";
    }

    private static String testCase(RunDescription run, Outcome outcome) {
        String start = "    <testcase name=\"" + escape((outcome.identifier() + " " + outcome.title()).strip())
                + "\" classname=\"" + escape(run.name()) + "\" time=\"" + seconds(outcome.duration()) + "\"";
        String body =
                element(outcome.verdict()).map(name -> problem(name, outcome)).orElse("") + reservations(outcome);
        return start + (body.isEmpty() ? "/>\n" : ">\n" + body + "    </testcase>\n");
    }

    private static String problem(String element, Outcome outcome) {
        String type = outcome.verdict().wasRun() ? " type=\"" + outcome.verdict() + "\"" : "";
        String reason = outcome.decisive().map(Deviation::headline).orElse(outcome.reason());
        String details = outcome.deviations().stream()
                .map(deviation -> String.join("\n", deviation.lines()))
                .collect(Collectors.joining("\n\n"));
        return "      <" + element + type + " message=\"" + escape(outcome.verdict() + ": " + reason) + "\">"
                + escape(details) + "</" + element + ">\n";
    }

    private static String reservations(Outcome outcome) {
        String lines = outcome.reservations().stream()
                .map(each -> "reservation: " + each)
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? "" : "      <system-out>" + escape(lines) + "</system-out>\n";
    }

    private static Optional<String> element(Verdict verdict) {
        return switch (verdict) {
            case PASS -> Optional.empty();
            case FAIL, INCONCLUSIVE -> Optional.of("failure");
            case ERROR -> Optional.of("error");
            case NOT_SELECTED, NOT_APPLICABLE, NOT_RUN -> Optional.of("skipped");
        };
    }

    private static long count(List<Outcome> outcomes, String element) {
        return outcomes.stream()
                .filter(outcome -> element(outcome.verdict()).equals(Optional.of(element)))
                .count();
    }

    private static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).toPlainString();
    }
}
