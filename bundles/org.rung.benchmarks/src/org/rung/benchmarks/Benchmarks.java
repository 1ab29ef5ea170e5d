package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Runs each benchmark beside its peer, and prints a Markdown table. The arguments name the ones to run; none means all. */
public final class Benchmarks {
    private enum Name {
        START(StartBenchmark::rows),
        PINGPONG(PingPongBenchmark::rows),
        DECODE(CaptureBenchmark::rows),
        REACTION(ReactionBenchmark::rows),
        SCALE(ScaleBenchmark::rows),
        SOAK(SoakBenchmark::rows);

        private final Measurement measurement;

        Name(Measurement measurement) {
            this.measurement = measurement;
        }
    }

    private interface Measurement {
        List<Row> rows(Workshop workshop) throws IOException, InterruptedException;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Name> chosen = arguments.length == 0
                ? List.of(Name.values())
                : Arrays.stream(arguments)
                        .map(name -> Name.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        System.out.println(
                "| Work | Rung | Compared with | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- |");
        for (Name name : chosen) {
            Path folder = Files.createDirectories(Path.of(System.getProperty("rung.scratch"), name.name()));
            name.measurement.rows(new Workshop(folder)).forEach(System.out::println);
        }
    }
}
