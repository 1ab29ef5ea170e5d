package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;

class WorkbenchTest {
    @TempDir
    Path folder;

    private Path product() {
        Path product = folder.resolve("my product");
        AtomicFiles.write(product.resolve("plugins/org.eclipse.equinox.launcher_1.jar"), "");
        AtomicFiles.write(
                product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"), "first");
        return product;
    }

    @Test
    void withoutADisplayItSaysSoAndWritesNothing() {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        Workbench workbench = new Workbench(product(), folder, Map.of("DISPLAY", ""));
        InputException refused = assertThrows(InputException.class, () -> workbench.open(folder.resolve("workspace")));
        assertTrue(refused.getMessage().contains("needs a display"));
        assertFalse(Files.exists(folder.resolve("workspace")));
    }

    @Test
    void theConfigurationLiesInTheWorkspaceAndIsCleanedWhenTheProductChanges() {
        Path product = product();
        Path workspace = folder.resolve("work space");
        Workbench workbench = new Workbench(product, folder, Map.of());
        List<String> first = workbench.command(workspace);
        assertTrue(Path.of(first.get(first.indexOf("-configuration") + 1)).startsWith(workspace));
        assertTrue(first.containsAll(List.of("-Drung.home=" + folder, "-clean")));
        assertFalse(workbench.command(workspace).contains("-clean"));
        AtomicFiles.write(
                product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"), "second");
        assertTrue(workbench.command(workspace).contains("-clean"));
    }

    @Test
    void aLauncherThatDiesIsReportedWithItsLog() {
        Workbench workbench = new Workbench(product(), folder, Map.of("DISPLAY", "none"));
        InputException refused = assertThrows(InputException.class, () -> workbench.open(folder.resolve("workspace")));
        assertTrue(refused.getMessage()
                .contains("ended with status 1; see " + folder.resolve("workspace/.metadata/console.log")));
    }
}
