package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.app.Pics;
import org.rung.app.Plan;
import org.rung.model.pics.Decision;
import org.rung.model.query.PurposeEntry;

/** Selection under every combination of answers, against tables read from the two standards and not from the suites. */
class IsdnSelectionTest {
    /** The purposes {@code first} to {@code last} of a group, and the supported items under which they apply. */
    private record Row(String group, int first, int last, Predicate<Set<String>> applies) {
        Stream<String> identifiers() {
            return IntStream.rangeClosed(first, last).mapToObj(number -> "%s_%03d".formatted(group, number));
        }
    }

    private static final List<Row> EN_301_484_5 = List.of(
            new Row("LH_N01", 1, 7, yes -> yes.contains("MC 7")),
            new Row("LH_N02", 1, 5, yes -> yes.contains("MC 8")),
            new Row("LH_N03", 1, 4, yes -> yes.contains("MC 9")),
            new Row("LH_N04", 1, 2, yes -> yes.contains("MC 10")),
            new Row("LH_N05", 1, 1, yes -> yes.contains("P14")));

    private static final List<Row> EN_301_455_1 = List.of(
            new Row("CTMI_Reroute01", 1, 3, yes -> yes.contains("A7") && !yes.contains("A1")),
            new Row("CTMI_Detect01", 1, 3, yes -> yes.contains("A1")),
            new Row("CTMI_Detect02", 1, 10, yes -> yes.contains("A1")),
            new Row("CTMI_Detect03", 1, 2, yes -> yes.containsAll(Set.of("A1", "A7"))),
            new Row("CTMI_Home01", 1, 1, yes -> yes.contains("A2")),
            new Row("CTMI_Home02", 1, 6, yes -> yes.containsAll(Set.of("A2", "A1"))),
            new Row("CTMI_Home02", 7, 7, yes -> yes.containsAll(Set.of("A2", "A1", "B10", "E1"))),
            new Row("CTMI_Home03", 1, 4, yes -> yes.contains("A2")),
            new Row("CTMI_Home04", 1, 1, yes -> yes.containsAll(Set.of("A2", "B10"))),
            new Row("CTMI_Visitor01", 1, 3, yes -> yes.contains("A3")),
            new Row("CTMI_SS01", 1, 1, yes -> yes.containsAll(Set.of("A1", "E1")) && !yes.contains("A2")),
            new Row("CTMI_SS02", 1, 2, yes -> yes.containsAll(Set.of("A7", "F1")) && !yes.contains("A1")),
            new Row("CTMI_SS03", 1, 2, yes -> yes.containsAll(Set.of("A7", "G1")) && !yes.contains("A1")),
            new Row("CTMI_SS04", 1, 2, yes -> yes.containsAll(Set.of("A7", "H1")) && !yes.contains("A1")));

    @TempDir
    Path folder;

    @Test
    void lineHunting() throws IOException {
        compare("line-hunting", List.of("MC 7", "MC 8", "MC 9", "MC 10", "P14"), EN_301_484_5);
    }

    @Test
    void ctmi() throws IOException {
        compare("ctmi", List.of("A1", "A2", "A3", "A7", "B10", "E1", "F1", "G1", "H1"), EN_301_455_1);
    }

    private void compare(String suite, List<String> items, List<Row> table) throws IOException {
        Plan plan = Plan.load(Cli.suite(suite));
        Path statement = folder.resolve("statement.csv");
        for (int combination = 0; combination < 1 << items.size(); combination++) {
            Set<String> yes = new HashSet<>();
            StringBuilder csv = new StringBuilder("item,support\n");
            for (int i = 0; i < items.size(); i++) {
                boolean supported = (combination >> i & 1) == 1;
                csv.append(items.get(i)).append(supported ? ",Y\n" : ",N\n");
                if (supported) {
                    yes.add(items.get(i));
                }
            }
            Pics pics = Pics.load(Files.writeString(statement, csv));
            List<String> expected = table.stream()
                    .filter(row -> row.applies().test(yes))
                    .flatMap(Row::identifiers)
                    .toList();
            assertEquals(
                    expected,
                    plan.purposes().stream()
                            .filter(purpose -> pics.decide(purpose).kind() != Decision.Kind.NOT_SELECTED)
                            .map(PurposeEntry::identifier)
                            .toList(),
                    yes::toString);
            if (combination % 101 == 15) {
                assertEquals(
                        expected,
                        Cli.rung("select", Cli.suite(suite), "--pics", statement)
                                .expect(0)
                                .lines());
            }
        }
    }
}
