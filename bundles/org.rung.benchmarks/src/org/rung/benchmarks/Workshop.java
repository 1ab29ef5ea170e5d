package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rung.core.AtomicFiles;
import org.rung.testing.Checkout;

/** A scratch folder in which commands are run and measured. A command that fails ends the benchmark. */
record Workshop(Path folder) {
    private static final double KILOBYTES_A_MEGABYTE = 1024;

    /** Wall-clock time, and the peak of resident memory. */
    record Cost(double seconds, double megabytes) {
        String time() {
            return Row.text("%.2f s", seconds);
        }

        String memory() {
            return Row.text("%.0f MB", megabytes);
        }
    }

    /** The command line of the built product, with options for Java. */
    static List<String> rung(String javaOptions, Object... arguments) {
        return Stream.concat(
                        Stream.of("env", "JAVA_OPTS=" + javaOptions, System.getProperty("rung.script")),
                        Stream.of(arguments))
                .map(String::valueOf)
                .toList();
    }

    Path write(String name, String text) {
        AtomicFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    void copyTitanFile(String name) throws IOException {
        Files.copy(
                Checkout.path("bundles/org.rung.benchmarks/titan/" + name),
                folder.resolve(name),
                StandardCopyOption.REPLACE_EXISTING);
    }

    /** Standard output is discarded. */
    Cost cost(List<String> command) throws IOException, InterruptedException {
        return costOf(start(command), System.nanoTime());
    }

    Cost medianCost(int times, List<String> command) throws IOException, InterruptedException {
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            costs.add(cost(command));
        }
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(times / 2);
    }

    Process start(List<String> command) throws IOException {
        return new ProcessBuilder(Stream.concat(Stream.of("time", "-f", "%M", "-o", "peak"), command.stream())
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(folder.resolve("errors").toFile())
                .start();
    }

    Cost costOf(Process process, long startNanos) throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IOException("a command in " + folder + " ended with " + process.exitValue() + ": "
                    + Files.readString(folder.resolve("errors")));
        }
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        return new Cost(
                seconds, Long.parseLong(Files.readString(folder.resolve("peak")).strip()) / KILOBYTES_A_MEGABYTE);
    }
}
