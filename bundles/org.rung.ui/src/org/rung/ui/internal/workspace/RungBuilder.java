package org.rung.ui.internal.workspace;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IProgressMonitor;

/** Has sources validated when they are saved, added or removed, and on Project &gt; Clean. */
public final class RungBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.rung.ui.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) {
        Optional<Changes> changes = Optional.ofNullable(getDelta(getProject())).map(Changes::in);
        if (changes.isEmpty() || changes.get().reshaped()) {
            Validation.everything();
        } else if (!changes.get().edited().isEmpty()) {
            Validation.saved(changes.get().edited());
        }
        return new IProject[0];
    }
}
