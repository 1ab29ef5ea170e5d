package org.rung.report.internal.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.core.AtomicFiles;
import org.rung.core.Diagnostic;
import org.rung.lang.Sources;
import org.rung.model.Suite;
import org.rung.model.query.Suites;

class ConversionTest {
    private static final List<String> FRAGMENTS = List.of(
            "\n",
            "\n",
            "\n\n",
            "\t",
            " ",
            "# ",
            "5.2 TPs",
            "5.2.1 A",
            "5.2.3 B",
            "5.2.1.1 C",
            "6 End",
            "1 Scope",
            "2 References",
            "[1] A: \"B\".",
            "Annex A",
            "AB_C_001",
            "AB_D_001",
            "AND_OR_1",
            "select",
            "AB C 002",
            " clause 1.2",
            "Ensure that it \"works\\",
            "Selection: ",
            "Groupselection: ",
            "PICS: ",
            "A1",
            "a 1",
            "OR 1",
            " AND ",
            "NOT ",
            "(",
            ")",
            ".",
            "NOTE: ",
            "12",
            "/*",
            "}",
            "|",
            "\nAB_E_003 clause 2\n",
            "\nSelection: x. PICS: B2.\n");

    @Test
    void whateverIsImportedIsAValidSuiteWithAllItsPurposes(@TempDir Path folder) {
        Random random = new Random(1);
        Path suite = folder.resolve("suite.rung");
        int converted = 0;
        for (int round = 0; round < 300; round++) {
            String document = random.ints(60, 0, FRAGMENTS.size())
                    .mapToObj(FRAGMENTS::get)
                    .collect(Collectors.joining());
            Optional<Conversion> conversion = ImportFuzzer.convert(document.getBytes(StandardCharsets.UTF_8));
            if (conversion.isPresent()) {
                AtomicFiles.write(suite, conversion.get().suite());
                AtomicFiles.write(
                        folder.resolve(Conversion.PROFORMA_FILE),
                        conversion.get().proforma().orElse(""));
                Sources sources = new Sources();
                assertEquals(
                        List.of(),
                        sources.diagnostics(List.of(suite)).stream()
                                .filter(Diagnostic::isError)
                                .toList(),
                        conversion.get().suite());
                assertEquals(
                        conversion.get().purposes(),
                        Suites.purposes((Suite) sources.units(suite).get(0)).size());
                converted++;
            }
        }
        assertTrue(converted > 100);
    }

    /** A pattern can take quadratic time, or a frame of the stack for each repetition. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "PICS ",
                "1.",
                "A_",
                "[1",
                " \t",
                "(",
                "word\n",
                "x\n\n",
                "AB_C_001 clause 1\n",
                "5.2.1 A\n",
                "Ensure that it\n\n"
            })
    void longRepetitionsAreHarmless(String unit) {
        String document = "5.2 TPs\nAB_C_000 clause 1\nEnsure that it works.\nSelection: " + unit.repeat(30_000);
        assertTrue(
                ImportFuzzer.convert(document.getBytes(StandardCharsets.UTF_8)).isPresent());
    }
}
