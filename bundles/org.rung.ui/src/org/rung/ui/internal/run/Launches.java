package org.rung.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.rung.trace.Verdict;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.workspace.Listing;
import org.rung.ui.internal.workspace.Node;
import org.rung.ui.internal.workspace.RunHistory;

/** Starts runs through Eclipse's launching, which first saves the editors. */
public final class Launches {
    private Launches() {}

    public static void start(RunSettings settings) {
        try {
            DebugUITools.launch(settings.draft(), ILaunchManager.RUN_MODE);
        } catch (CoreException failure) {
            Ui.complain("Run", failure.getMessage());
        }
    }

    /** Runs some purposes of a suite or campaign, with its settings. */
    public static void start(Path suite, List<String> identifiers) {
        if (identifiers.isEmpty()) {
            Ui.complain("Run", "There is no purpose here to run.");
        } else {
            start(RunSettings.of(suite).withOnly(identifiers));
        }
    }

    public static void startAll(Path suite) {
        start(RunSettings.of(suite).withOnly(List.of()));
    }

    /** Runs the purposes whose latest verdict is fail, inconclusive or error. */
    public static void startFailed(Listing listing) {
        Map<String, RunHistory.Result> latest = RunHistory.latest(listing);
        List<String> failed = listing.root()
                .purposes()
                .map(Node::name)
                .filter(name ->
                        latest.containsKey(name) && latest.get(name).outcome().verdict() != Verdict.PASS)
                .toList();
        if (failed.isEmpty()) {
            Ui.complain("Run", "No purpose of " + listing.root().name() + " failed when it was last run.");
        } else {
            start(listing.file(), failed);
        }
    }

    public static void configure(Optional<Path> suite) {
        DebugUITools.openLaunchConfigurationDialogOnGroup(
                Ui.window().getShell(),
                new StructuredSelection(
                        suite.map(file -> RunSettings.of(file).save()).stream().toList()),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    }
}
