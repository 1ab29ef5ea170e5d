package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.app.Plan;
import org.rung.model.Selection;
import org.rung.model.pics.PicsText;
import org.rung.model.query.PurposeEntry;
import org.rung.report.PurposePreview;
import org.rung.testing.Checkout;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** The two ETSI standards, the suites written from them, and their exported documents. */
class StandardsTest {
    private static final String LINE_HUNTING = "line-hunting, en-301-484-5-line-hunting.md, 19";
    private static final String CTMI = "ctmi, en-301-455-1-ctmi.md, 41";
    /** Messages, operations, errors, causes, timers, states and parties, as the standards spell them. */
    private static final Pattern FACT =
            Pattern.compile("\\b(?:SETUP(?: ACKNOWLEDGE)?|FACILITY|DISCONNECT|CONNECT|RELEASE|CALL PROCEEDING"
                    + "|[a-z]+[A-Z]\\w+|\\w+LHG|T[12]|[UN]\\d+|CTMI-(?:Idle|Detected|Divert)"
                    + "|CFS-Requested|\\w+Idle|LH Idle|SS-CFU|HDB|VDB"
                    + "|(?:Home|Visitor|Rerouteing) PINX|invoke|return result|return error|reject)\\b|#\\d+");

    @TempDir
    Path home;

    private Plan imported(Path document) {
        Path folder = home.resolve("from-" + document.getFileName());
        Cli.rung("import", document, "--out", folder).expect(0);
        return Plan.load(folder);
    }

    /** For each identifier, its clause and the terms of its selection. */
    private static Map<String, String> essence(Plan plan) {
        return plan.purposes().stream()
                .collect(Collectors.toMap(
                        PurposeEntry::identifier,
                        entry -> entry.purpose().getClause() + " "
                                + PicsText.allOf(entry.selections().stream()
                                        .map(Selection::getCondition)
                                        .toList())));
    }

    @ParameterizedTest
    @CsvSource({LINE_HUNTING, CTMI})
    void theStandardImportsAsTheShippedSuiteIs(String suite, String standard, int count) {
        Plan plan = imported(Checkout.shared("standards/" + standard));
        assertEquals(count, plan.purposes().size());
        assertEquals(essence(Plan.load(Cli.suite(suite))), essence(plan));
    }

    @ParameterizedTest
    @ValueSource(strings = {"line-hunting", "ctmi", "sweden"})
    void ourOwnDocumentImportsAsTheSuiteIs(String suite) {
        Path document = home.resolve("own.docx");
        Cli.rung("export", Cli.suite(suite), "--ladders", "--out", document).expect(0);
        assertEquals(essence(Plan.load(Cli.suite(suite))), essence(imported(document)));
        Path run = home.resolve("run");
        Cli.rung("run", home.resolve("from-own.docx"), "--out", run).expect(3);
        assertEquals(
                Set.of(Verdict.NOT_RUN),
                Cli.outcomes(run).values().stream().map(Outcome::verdict).collect(Collectors.toSet()));
    }

    /** Where a suite corrects a slip of the standard, its notes give the original. */
    @ParameterizedTest
    @CsvSource({LINE_HUNTING, CTMI})
    void everyFactOfAnOriginalSentenceStandsInOurs(String suite, String standard) {
        Map<String, String> ours = Plan.load(Cli.suite(suite)).purposes().stream()
                .collect(Collectors.toMap(
                        PurposeEntry::identifier,
                        entry -> plain(PurposePreview.of(entry).text()
                                + entry.levels().stream()
                                        .flatMap(level -> level.getNotes().stream())
                                        .toList())));
        List<String> missing = imported(Checkout.shared("standards/" + standard)).purposes().stream()
                .flatMap(entry -> FACT.matcher(entry.purpose().getProse().replace("Distrub", "Disturb"))
                        .results()
                        .filter(fact -> !ours.get(entry.identifier()).contains(plain(fact.group())))
                        .map(fact -> entry.identifier() + ": " + fact.group()))
                .distinct()
                .toList();
        assertEquals(List.of(), missing);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace(" ", "");
    }
}
