package org.rung.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.rung.core.AtomicFiles;
import org.rung.core.Diagnostic;
import org.rung.lang.Sources;
import org.rung.model.Suite;
import org.rung.model.query.Elements;
import org.rung.model.query.Suites;

/** Suites written in a test. */
final class Samples {
    private Samples() {}

    static Catalogue load(Path file) {
        Sources sources = new Sources();
        assertEquals(
                List.of(),
                sources.diagnostics(List.of(file)).stream()
                        .filter(Diagnostic::isError)
                        .toList());
        Suite suite = Elements.ofType(sources.units(file), Suite.class).get(0);
        return new Catalogue(Elements.titleOf(suite), List.of(suite), Suites.purposes(suite), List.of());
    }

    static Catalogue parse(Path folder, String text) {
        Path file = folder.resolve("sample.rung");
        AtomicFiles.write(file, text);
        return load(file);
    }

    /** Every kind of purpose, with {@code words} wherever a user can write. */
    static Catalogue full(Path folder, String words) {
        return parse(folder, """
                proforma P { table "A.1" "Features" { item F1 @ status o  item F2 "second" status o.1 values 1..4 } }
                suite S @ {
                  protocol isup  pics P  naming "S_<n>"
                  document { scope "As Q.764 and ITU-T Q.764.1 say." @ reference "ITU-T Q.764 (1999)" "Procedures" }
                  party A  party B
                  input number : digits @ = "81" marked unverified "a guess"
                  group G @ select F1 {
                    group Inner "Inner" select F2 { purpose S_1 clause "2.10" { prose @ } }
                    purpose S_2 clause "2.9" select NOT F2 for why in [1, 34] {
                      when B -> A REL { cause.value = why }  then A -> B RLC
                    }
                  }
                  purpose S_3 @ both ways { objective @  remark @  A -> B BLO  optional B -> A BLO  B -> A BLA }
                }
                """.replace("@", '"' + words.replace("\"", "\\\"") + '"'));
    }
}
