package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.core.TextFiles;
import org.rung.link.TransportProvider;
import org.rung.testing.Checkout;

class TransportsTest {
    @TempDir
    Path folder;

    @Test
    void thePluginOfTheManualWorksAndABrokenOneSpoilsNothing() throws IOException {
        String source = TextFiles.read(Checkout.path("docs/transports.md"))
                .split("```java\n", 2)[1]
                .split("```", 2)[0];
        Path file = Cli.write(folder.resolve("Loop.java"), source);
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                file.toString()));
        Path plugins = Cli.write(folder.resolve("plugins/broken.jar"), "no jar").getParent();
        try (FileSystem jar = FileSystems.newFileSystem(plugins.resolve("loop.jar"), Map.of("create", true));
                Stream<Path> classes =
                        Files.list(folder).filter(path -> path.toString().endsWith(".class"))) {
            for (Path compiled : classes.toList()) {
                Files.copy(compiled, jar.getPath(compiled.getFileName().toString()));
            }
            Files.writeString(
                    Files.createDirectories(jar.getPath("META-INF/services"))
                            .resolve(TransportProvider.class.getName()),
                    "Loop");
        }
        Path bed = Cli.write(
                folder.resolve("bed.rung"),
                "bed Own { link L1 over loop { delay = 1 ms  access = basic  startup = 1 s } }");
        Cli.rung("check", bed).expect(1).says("'loop'");
        try (RungProcess probe =
                new RungProcess(Map.of("RUNG_TRANSPORTS", plugins.toString()), "probe", "--bed", bed)) {
            probe.end().expect(3).says("the line is looped", "a plug-in is left out", "broken.jar");
        }
    }

    @Test
    void onlyOpeningALinkLoadsNativeCode() {
        for (String command : List.of("check", "run")) {
            Path log = folder.resolve(command + ".txt");
            Object[] arguments = command.equals("check")
                    ? new Object[] {command, Cli.suite("beds")}
                    : new Object[] {command, Cli.suite("sweden"), "--out", folder.resolve("run")};
            try (RungProcess rung =
                    new RungProcess(Map.of("JDK_JAVA_OPTIONS", "-Xlog:class+load:file=" + log), arguments)) {
                rung.end().expect(0);
            }
            String loaded = TextFiles.read(log);
            assertEquals(command.equals("check"), loaded.contains(".DahdiTransport "));
            assertFalse(loaded.contains("com.sun.jna") || loaded.contains("com.sun.nio.sctp"));
        }
    }

    @Test
    void aJavaWithoutSctpSaysSo() {
        Path bed = Cli.write(
                folder.resolve("bed.rung"),
                "bed Own { link L1 over m3ua { local = 2905  pointCode = 1  peerPointCode = 2 } }");
        try (RungProcess probe = new RungProcess(
                Map.of("JDK_JAVA_OPTIONS", "--limit-modules=java.se,jdk.unsupported"), "probe", "--bed", bed)) {
            probe.end().expect(3).says("L1 down: this machine has no SCTP");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "dahdi { } | needs the setting 'channel'",
                "dahdi { channel = 16  mode = fast } | 'mode' must be hdlc, mtp2, raw or listen",
                "misdn { device = 64 } | from 0 to 63",
                "m3ua { pointCode = 1  peerPointCode = 2 } | needs the setting 'remote'",
                "m3ua { remote = 2905  heartbeat = 1 ms } | at least 100 ms",
                "remote { via = dahdi  channel = 16 } | needs the setting 'command'",
                "remote { command = \"ssh\"  via = misdn } | needs the setting 'device'"
            })
    void aWrongSettingIsFoundByChecking(String link, String problem) {
        Cli.rung("check", Cli.write(folder.resolve("bed.rung"), "bed Own { link L1 over " + link + " }"))
                .expect(1)
                .says("bed.rung:1:", problem);
    }
}
