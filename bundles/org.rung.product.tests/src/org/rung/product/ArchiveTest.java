package org.rung.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.testing.Programs;

/** The Linux archive as a user meets it: outside the checkout, in a path with a space, and not to be written to. */
class ArchiveTest {
    @TempDir
    private static Path folder;

    private static Path product;
    private static Path home;
    private static String untouched;

    @BeforeAll
    static void unpack() throws IOException {
        product = Product.unpack(folder.resolve("Program Files"));
        home = Files.createDirectories(folder.resolve("home of a user"));
        Programs.output(List.of("chmod", "-R", "a-w", product.toString()));
        untouched = listing();
    }

    /** Permissions do not stop root, so the listing shows whether anything was written. */
    private static String listing() {
        return Programs.output(List.of("find", product.toString(), "-printf", "%p %s %T@\\n"));
    }

    @AfterEach
    void nothingWasWrittenToTheInstallation() {
        assertEquals(untouched, listing());
    }

    private static List<String> rung(String... arguments) {
        Stream<String> start = Stream.of(
                "env",
                "-C",
                home.toString(),
                "-u",
                "XDG_CACHE_HOME",
                "HOME=" + home,
                product.resolve("rung").toString());
        return Stream.concat(start, Stream.of(arguments)).toList();
    }

    @Test
    void theDemoEndsWithTenPassesAndNamesItsResults() {
        List<String> lines = Programs.output(rung("demo")).lines().toList();
        List<String> last = lines.subList(lines.size() - 4, lines.size());
        assertEquals("10 passed, 0 failed", last.get(0));
        assertEquals(
                10,
                lines.stream()
                        .filter(line -> line.matches("SE_\\d\\d +pass .*"))
                        .count());
        for (String file : List.of("report.html", "tsstp.docx")) {
            assertTrue(last.stream().anyMatch(line -> line.endsWith("rung-demo/sweden/" + file)), last::toString);
            assertTrue(Files.isRegularFile(home.resolve("rung-demo/sweden/" + file)));
        }
        assertTrue(Files.isRegularFile(home.resolve("rung-demo/sweden/SE_10.svg")));
    }

    @Test
    void theWorkbenchOpensItsWindow() throws IOException {
        Path workspace = home.resolve("my workspace");
        Process workbench = new ProcessBuilder(rung("ide", "--workspace", workspace.toString()))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("ide.log").toFile())
                .start();
        try {
            assertFalse(Programs.output(
                            List.of("xdotool", "search", "--sync", "--onlyvisible", "--name", "my workspace.*Rung"))
                    .isBlank());
            Path log = workspace.resolve(".metadata/.log");
            assertEquals("", Files.exists(log) ? Files.readString(log) : "");
        } finally {
            workbench.descendants().forEach(ProcessHandle::destroyForcibly);
            workbench.destroyForcibly().onExit().join();
        }
    }

    @Test
    void theNoticesCoverEveryLibrary() throws IOException {
        List<String> listed = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(product.resolve("THIRD-PARTY.md")))
                .results()
                .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
                .toList();
        assertEquals(
                List.of(),
                Product.bundlesIn(product).stream()
                        .filter(bundle -> !bundle.startsWith("org.rung.")
                                && listed.stream().noneMatch(bundle::matches))
                        .toList());
    }

    @Test
    void theOtherArchivesHoldAStartScriptTheSuitesAndTheirWidgets() {
        String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
        String windows = Programs.output(List.of(
                jar, "-tf", Product.archive("rung-win32.win32.x86_64.zip").toString()));
        String mac = Programs.output(List.of(
                "tar",
                "-tzf",
                Product.archive("rung-macosx.cocoa.aarch64.tar.gz").toString()));
        Stream.of("rung/rung.cmd", "suites/sweden/sweden.rung", "THIRD-PARTY.md", "swt.win32")
                .forEach(name -> assertTrue(windows.contains(name), name));
        Stream.of("Eclipse/rung\n", "suites/sweden/sweden.rung", "THIRD-PARTY.md", "swt.cocoa")
                .forEach(name -> assertTrue(mac.contains(name), name));
    }
}
