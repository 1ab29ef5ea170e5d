package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rung.core.TextFiles;
import org.rung.lang.Sources;
import org.rung.testing.Checkout;

/** The examples and links of the README, the manual and the suites' own pages. */
class ManualTest {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
    private static final Pattern COMMAND = Pattern.compile("(?m)^(?:\\$ )?(?:\\./)?rung (.*?)(?: +[#|>].*)?$");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.walk(Checkout.path("docs")), Files.walk(Checkout.path("suites")))) {
            return Stream.concat(
                            Stream.of(Checkout.path("README.md")),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> examples(Path page, Predicate<String> language) {
        return FENCE.matcher(TextFiles.read(page))
                .results()
                .filter(fence -> language.test(fence.group(1)))
                .map(fence -> fence.group(2))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyExampleFileIsValid(Path page) {
        for (String example : examples(page, "rung"::equals)) {
            Path file = page.resolveSibling("example.rung");
            assertEquals(List.of(), new Sources(Map.of(file, example)).diagnostics(List.of(file)), example);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandHasOptionsAndShippedFilesThatExist(Path page) {
        for (String example : examples(page, language -> !language.equals("rung"))) {
            for (MatchResult command :
                    COMMAND.matcher(example.replace("\\\n", " ")).results().toList()) {
                String[] words = WORD.matcher(command.group(1))
                        .results()
                        .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
                        .toArray(String[]::new);
                assertDoesNotThrow(() -> Main.commandLine(words).parseArgs(words), command.group());
                Stream.of(words)
                        .filter(word -> word.startsWith("suites/"))
                        .forEach(path -> assertTrue(Files.exists(Checkout.path(path)), path));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) {
        for (MatchResult link : LINK.matcher(TextFiles.read(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            if (link.group(2) != null) {
                assertTrue(
                        TextFiles.read(target)
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-'))
                                .anyMatch(link.group(2)::equals),
                        link.group());
            }
        }
    }

    @Test
    void theExampleOfTheLanguagePasses(@TempDir Path folder) {
        Path suite = Cli.write(
                folder.resolve("basic.rung"),
                examples(Checkout.path("docs/language.md"), "rung"::equals).get(0));
        Cli.rung("run", suite, "--out", folder.resolve("out")).expect(0).says("1 passed");
    }

    @Test
    void thePurposeInTheReadmeIsTheShippedOne() {
        String shown = examples(Checkout.path("README.md"), String::isEmpty).stream()
                .filter(text -> text.startsWith("purpose"))
                .findFirst()
                .orElseThrow();
        List<String> shipped = TextFiles.read(Cli.suite("sweden/sweden.rung"))
                .lines()
                .map(String::strip)
                .toList();
        assertEquals(
                List.of(),
                shown.lines()
                        .map(String::strip)
                        .filter(line -> !shipped.contains(line))
                        .toList());
    }
}
