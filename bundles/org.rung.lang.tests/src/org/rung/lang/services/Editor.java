package org.rung.lang.services;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.lang.internal.ide.Snapshot;
import org.rung.testing.Checkout;

/** Unsaved files, one of which has a caret where its text had a '|'. */
record Editor(Map<Path, String> buffers, Path file, int caret) {
    static final Path COMMON = Path.of("common.rung").toAbsolutePath();
    static final Path SUITE = Path.of("suite.rung").toAbsolutePath();
    private static final String COMMON_TEXT = """
            proforma Caps {
              table "A.1" "Capabilities" {
                item MC 7 "Does it clear?" status o
                item MC 8 "Does it answer?" requires MC 7 status m
                item A.5/4 "Does it suspend?" status o
              }
            }
            part Common {
              protocol isup
              pics Caps
              party A "Network A"
              party B "Network B"
              connection first : circuit // the default
              input number : digits "A number that answers" = "812345678"
              action call(digits = pixit.number) "call {digits}"
              condition busy "the line is busy"
              state Call-Active {
                A -> B  IAM { calledPartyNumber as called } as seizure
                B -> A  ANM
              }
            }
            """;
    private static final String SUITE_TEXT = """
            import "common.rung"
            suite Basic "Basic call" {
              uses Common
              naming "BC_<nn>"
              group Clearing select MC 7 {
                purpose BC_01 "The caller clears" for why in [16, 31] {
                  given Call-Active
                  ask A to call(digits = called.digits)
                  A -> B  REL { cause.value = why, cause.location = user } within 5 s since seizure
                  B -> A  RLC on first
                }
              }
            }
            """;

    /** The example, with the one place that reads like {@code marked} carrying the caret. */
    static Editor at(String marked) {
        return typing(marked.replace("|", ""), marked);
    }

    static Editor typing(String old, String marked) {
        Path file = SUITE_TEXT.contains(old) ? SUITE : COMMON;
        Map<Path, String> texts = new HashMap<>(Map.of(COMMON, COMMON_TEXT, SUITE, SUITE_TEXT));
        assertTrue(texts.get(file).contains(old), old);
        String text = texts.get(file).replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(marked));
        texts.put(file, text.replace("|", ""));
        return new Editor(texts, file, text.indexOf('|'));
    }

    /** A third file beside the example. */
    static Editor newFile(String marked) {
        Path file = Path.of("new.rung").toAbsolutePath();
        return new Editor(
                Map.of(COMMON, COMMON_TEXT, SUITE, SUITE_TEXT, file, marked.replace("|", "")),
                file,
                marked.indexOf('|'));
    }

    static List<Path> shippedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.path("suites"))) {
            return files.filter(file -> file.toString().endsWith(".rung")).toList();
        }
    }

    LanguageServices services() {
        return new LanguageServices(List.of(), buffers);
    }

    List<Completion> completions() {
        return services().completions(file, caret);
    }

    Editor after(List<Edit> edits) {
        Snapshot changed = new Snapshot(List.of(), buffers).with(edits);
        return new Editor(
                buffers.keySet().stream().collect(Collectors.toMap(each -> each, changed::text)), file, caret);
    }

    Editor after(Completion completion) {
        Map<Path, String> texts = new HashMap<>(buffers);
        Span replaced = completion.replaced();
        texts.put(
                file,
                new StringBuilder(text())
                        .replace(replaced.offset(), replaced.end(), completion.text())
                        .toString());
        return new Editor(texts, file, caret);
    }

    String text() {
        return buffers.get(file);
    }

    List<String> problems() {
        LanguageServices services = services();
        return buffers.keySet().stream()
                .flatMap(each -> services.problems(each).stream())
                .map(problem -> problem.diagnostic().message())
                .toList();
    }
}
