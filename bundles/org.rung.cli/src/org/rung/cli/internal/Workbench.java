package org.rung.cli.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.core.TextFiles;

/** Does the job of Eclipse's native launcher. It writes only to the workspace, as the installation may be read-only. */
record Workbench(Path product, Path home, Map<String, String> environment) {
    private static final Set<Integer> AGAIN = Set.of(23, 24);
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** Returns when the user has closed the workbench. It starts again after File &gt; Restart or Switch Workspace. */
    void open(Path first) throws InterruptedException {
        if (System.getProperty("os.name").equals("Linux")
                && variable("DISPLAY").isEmpty()
                && variable("WAYLAND_DISPLAY").isEmpty()) {
            throw new InputException(
                    "the workbench needs a display, but DISPLAY is not set; over SSH, connect with 'ssh -X'");
        }
        Optional<Path> workspace = Optional.of(first);
        while (workspace.isPresent()) {
            workspace = runOnce(workspace.get().toAbsolutePath().normalize());
        }
    }

    private Optional<Path> runOnce(Path workspace) throws InterruptedException {
        Path log = workspace.resolve(".metadata/console.log");
        ProcessBuilder builder = new ProcessBuilder(command(workspace))
                .directory(workspace.toFile())
                .redirectError(log.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            // Without its native half, the launcher prints the arguments for the next start.
            List<String> next = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset())
                    .lines()
                    .toList();
            int status = process.waitFor();
            if (AGAIN.contains(status)) {
                int data = next.lastIndexOf("-data");
                return Optional.of(data < 0 || data + 1 == next.size() ? workspace : Path.of(next.get(data + 1)));
            }
            if (status != 0) {
                throw new InputException(cause(status, workspace, log));
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw InputException.cannot("start the workbench in", workspace, failure);
        }
    }

    List<String> command(Path workspace) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path configuration = workspace.resolve(".metadata/configuration");
        List<String> command = new ArrayList<>(List.of(
                java,
                "--enable-native-access=ALL-UNNAMED",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
                "-Drung.home=" + home.toAbsolutePath(),
                "-Declipse.vm=" + java,
                "-Dosgi.configuration.cascaded=true",
                "-Dosgi.sharedConfiguration.area=" + product.toAbsolutePath().resolve("configuration")));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        Arrays.stream(variable("JAVA_OPTS").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of(
                "-jar",
                launcher().toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                workspace.toString()));
        if (isNewTo(configuration)) {
            command.add("-clean");
        }
        return command;
    }

    private Path launcher() {
        Path plugins = product.toAbsolutePath().resolve("plugins");
        try (Stream<Path> jars = Files.list(plugins)) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(() -> new InputException(plugins, "the workbench's launcher is missing"));
        } catch (IOException failure) {
            throw InputException.cannot("read", plugins, failure);
        }
    }

    /** What Eclipse has cached is stale once the product has been rebuilt, updated or moved. */
    private boolean isNewTo(Path configuration) {
        Path file = configuration.resolve("product.txt");
        String identity = product.toAbsolutePath() + "\n" + TextFiles.read(product.resolve(BUNDLE_LIST));
        boolean known = Files.exists(file) && TextFiles.read(file).equals(identity);
        AtomicFiles.write(file, identity);
        return !known;
    }

    private String cause(int status, Path workspace, Path console) throws IOException {
        Path log = workspace.resolve(".metadata/.log");
        String all = Files.exists(log) ? Files.readString(log, StandardCharsets.ISO_8859_1) : "";
        String latest = all.substring(Math.max(0, all.lastIndexOf("!SESSION")));
        if (latest.contains("gtk_init_check")) {
            return "the workbench cannot open the display '" + variable("DISPLAY") + "'";
        }
        if (latest.contains("Could not load SWT library")) {
            return "the workbench needs GTK 3; on Debian, install libgtk-3-0";
        }
        return "the workbench ended with status " + status + "; see " + console
                + (latest.isEmpty() ? "" : " and " + log);
    }

    private String variable(String name) {
        return environment.getOrDefault(name, "");
    }
}
