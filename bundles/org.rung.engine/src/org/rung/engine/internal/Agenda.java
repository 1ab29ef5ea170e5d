package org.rung.engine.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rung.model.Repeat;

/** What is left to do, as an immutable stack. {@code null} is the empty one. */
record Agenda(Task top, Agenda below) {
    sealed interface Task {}

    record Steps(List<? extends EObject> steps, int next, Scope scope) implements Task {}

    record Loop(Repeat repeat, long done, long least, long most, Scope scope) implements Task {}

    record Interleaving(List<Position> branches, Scope scope) implements Task {}

    record Announcement(Note note) implements Task {}

    static Agenda of(List<? extends EObject> steps, Scope scope, Agenda below) {
        return new Agenda(new Steps(steps, 0, scope), below);
    }
}
