package org.rung.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rung.benchmarks.Workshop.Cost;

/** How checking and exporting grow with the size of a suite. */
final class ScaleBenchmark {
    private static final int GROUP_SIZE = 50;
    private static final int LIMIT = 12;

    private ScaleBenchmark() {}

    static List<Row> rows(Workshop workshop) throws IOException, InterruptedException {
        Path small = workshop.write("small.rung", suite(1_000));
        Path large = workshop.write("large.rung", suite(10_000));
        List<Row> rows = new ArrayList<>();
        compare(
                "`check`",
                workshop.medianCost(3, Workshop.rung("", "check", small)),
                workshop.medianCost(3, Workshop.rung("", "check", large)),
                rows);
        compare(
                "`export` to .docx",
                workshop.medianCost(3, Workshop.rung("", "export", small, "--out", "small.docx")),
                workshop.medianCost(3, Workshop.rung("", "export", large, "--out", "large.docx")),
                rows);
        return rows;
    }

    private static void compare(String command, Cost small, Cost large, List<Row> rows) {
        String work = command + " of 10,000 purposes, ";
        rows.add(Row.atMost(
                work + "time", large.time(), "1,000: " + small.time(), large.seconds() / small.seconds(), LIMIT));
        rows.add(Row.atMost(
                work + "memory",
                large.memory(),
                "1,000: " + small.memory(),
                large.megabytes() / small.megabytes(),
                LIMIT));
    }

    private static String suite(int purposes) {
        StringBuilder text = new StringBuilder("proforma P { table \"A.1\" \"Services\" {\n");
        IntStream.range(0, purposes / GROUP_SIZE)
                .forEach(group -> text.append(Row.text("item S %d \"Service %<d?\" status o%n", group)));
        text.append(
                "} }\nsuite Large { protocol isup pics P naming \"<group>_<nnn>\" party A party B action call \"make a call\"\n");
        for (int group = 0; group < purposes / GROUP_SIZE; group++) {
            text.append(Row.text("group G%d \"Service %<d\" select S %<d {%n", group));
            for (int number = 1; number <= GROUP_SIZE; number++) {
                text.append(Row.text("""
                        purpose G%d_%03d "Cause %<d" clause "2.%<d" {
                          ask A to call
                          A -> B IAM { calledPartyNumber.digits starts with "8", hopCounter.value < 31 }
                          B -> A REL { cause.value = %<d, cause.location = user }
                          A -> B RLC within 2 s
                        }
                        """, group, number));
            }
            text.append("}\n");
        }
        return text.append("}\n").toString();
    }
}
