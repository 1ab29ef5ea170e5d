package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rung.cli.internal.Cli.rung;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.app.Plan;
import org.rung.app.ShippedSuites;
import org.rung.model.Suite;
import org.rung.model.query.Locations;
import org.rung.testing.Checkout;

class ShippedSuitesTest {
    @Test
    void auditFindsNothingInAnyOfThe264Purposes(@TempDir Path folder) {
        // One campaign, so that purposes of different suites are compared too.
        StringBuilder imports = new StringBuilder();
        StringBuilder entries = new StringBuilder();
        for (String name : ShippedSuites.names()) {
            Suite suite = Plan.load(Cli.suite(name)).suites().get(0);
            imports.append("import \"%s\"\n".formatted(Locations.of(suite).file()));
            entries.append("from ").append(suite.getName()).append('\n');
        }
        Path all = Cli.write(folder.resolve("all.rung"), imports + "campaign All {\n" + entries + "}");
        rung("audit", all).expect(0).says("264 purposes", " 0 findings");
    }

    @ParameterizedTest
    @CsvSource({
        "sweden, '141 passed, 0 failed'",
        "bt-ivt-isup, '68 passed, 0 failed'",
        "bt-ivt-iup, '57 passed, 0 failed, 11 not applicable'"
    })
    void eachCampaignPassesWhole(String campaign, String tally, @TempDir Path folder) {
        assertTrue(rung("run", Cli.suite("campaigns/" + campaign + ".rung"), "--quiet", "--out", folder)
                .expect(0)
                .lines()
                .contains(tally));
    }

    @Test
    void everyShippedFileIsFreeOfDiagnostics() {
        assertEquals("", rung("check", Checkout.path("suites")).expect(0).out());
    }
}
