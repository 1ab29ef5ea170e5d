package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.rung.sim.Fault;

/**
 * A file that can be run.
 *
 * @param files all that it is made of
 * @param edited when the last of them was saved
 * @param faults those that the simulator offers for it
 * @param trouble why it or its PICS cannot be read now; empty if they can
 */
public record Listing(
        IProject project, Node root, List<Path> files, Instant edited, List<Fault> faults, String trouble) {
    public Path file() {
        return root.suite();
    }

    Listing troubled(String why) {
        return new Listing(project, root, files, edited, faults, why);
    }
}
