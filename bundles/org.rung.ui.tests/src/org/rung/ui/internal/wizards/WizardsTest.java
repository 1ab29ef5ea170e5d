package org.rung.ui.internal.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.app.ExportOptions;
import org.rung.app.Exports;
import org.rung.app.Plan;
import org.rung.app.Run;
import org.rung.app.RunOptions;
import org.rung.testing.Checkout;
import org.rung.ui.internal.Screen;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.WorkbenchCase;
import org.rung.ui.internal.explorer.ExplorerView;
import org.rung.ui.internal.run.Prompts;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Resources;

class WizardsTest extends WorkbenchCase {
    @Test
    void theFirstSuiteOfEachProtocolPasses(@TempDir Path scratch) {
        for (String protocol : NewProjectWizard.PROTOCOLS) {
            NewProjectWizard.writeStarter(protocol, scratch.resolve(protocol));
            Run run = new Run(
                    Plan.load(scratch.resolve(protocol)), RunOptions.into(scratch.resolve("run")), new Prompts());
            assertEquals(
                    "2 passed, 0 failed", run.execute(event -> {}, () -> false).toString(), protocol);
        }
    }

    @Test
    void aShippedCampaignBringsItsSuitesAndGetsAStatement() throws CoreException {
        Ui.later(() -> Wizards.open(new ShippedSuitesWizard()));
        TableItem campaign = Screen.await(
                "the campaign",
                () -> Screen.visible(Table.class)
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .filter(row -> row.getText().contains("sweden.rung"))
                        .findFirst());
        Screen.act(() -> campaign.setChecked(true));
        Screen.fill("Project:", "Sweden");
        Screen.finish();
        Screen.until(
                "the campaign",
                () -> Inventory.current()
                        .listing(Resources.resolve("Sweden/campaigns/sweden.rung"))
                        .filter(listing -> listing.trouble().isEmpty()
                                && listing.root().purposes().count() == 141)
                        .isPresent());

        Screen.pick("Sweden (10)");
        Screen.activate(ExplorerView.ID);
        Ui.later(() -> Wizards.open(new NewStatementWizard()));
        Screen.finish();
        Screen.sees("Sweden: 0 of 10 purposes selected, 10 undecided");
        Screen.sees("Sweden (0 of 10)");
    }

    @Test
    void aFailedImportLeavesNoProjectAndAGoodOneASuite(@TempDir Path scratch) {
        Path document = scratch.resolve("purposes.docx");
        Ui.later(() -> Wizards.open(new ImportWizard()));
        Screen.fill("Document:", document.toString());
        Screen.press("Finish");
        Screen.sees("no such file");
        assertEquals(List.of(), Resources.projects());

        Exports.write(
                Plan.load(Checkout.path("suites/line-hunting")), ExportOptions.of(ExportOptions.Kind.TSSTP, document));
        Screen.press("Finish");
        Screen.sees("The suite has 19 purposes, as prose.");
        Screen.press("OK");
        assertTrue(text().contains("purpose LH_N01_001"));
    }
}
