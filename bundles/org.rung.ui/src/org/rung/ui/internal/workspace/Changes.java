package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceDeltaVisitor;
import org.eclipse.core.runtime.CoreException;

/** What a change of the workspace means to Rung. */
final class Changes implements IResourceDeltaVisitor {
    private static final Pattern READ = Pattern.compile("(?i).*\\.(rung|dict|csv|xlsx)");

    private final List<Path> edited = new ArrayList<>();
    private boolean reshaped;
    private boolean structural;

    static Changes in(IResourceDelta delta) {
        Changes changes = new Changes();
        try {
            delta.accept(changes);
        } catch (CoreException unexpected) {
            throw new IllegalStateException(unexpected);
        }
        return changes;
    }

    @Override
    public boolean visit(IResourceDelta delta) {
        IResource resource = delta.getResource();
        boolean cameOrWent = delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.OPEN) != 0;
        boolean written = (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
        structural |= cameOrWent;
        if (resource instanceof IFile && READ.matcher(resource.getName()).matches()) {
            if (!cameOrWent && written && Resources.isSource(resource.getName()) && resource.getLocation() != null) {
                edited.add(Resources.pathOf(resource));
            } else {
                reshaped |= cameOrWent || written;
            }
        }
        return !Resources.isRun(resource);
    }

    /** The sources whose text was saved. */
    List<Path> edited() {
        return edited;
    }

    /** Whether a source came or went, or a dictionary or spreadsheet changed: any source may then mean something else. */
    boolean reshaped() {
        return reshaped;
    }

    /** Whether any file or folder came or went. */
    boolean structural() {
        return structural;
    }
}
