package org.rung.model.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rung.model.Block;
import org.rung.model.Callable;
import org.rung.model.DeclaredStateUse;
import org.rung.model.Invocation;
import org.rung.model.RequestStep;
import org.rung.model.SequenceCall;

/** What a behaviour may run through, the sequences and states that it uses included. */
public final class Reach {
    private Reach() {}

    public static <T> List<T> of(EObject behaviour, Class<T> type) {
        List<T> found = new ArrayList<>(Elements.inside(behaviour, type));
        for (Callable callee : callees(behaviour)) {
            found.addAll(Elements.inside(callee, type));
        }
        return found;
    }

    /** The sequences and states that a behaviour uses, directly or not. */
    public static List<Callable> callees(EObject behaviour) {
        Set<Callable> seen = new LinkedHashSet<>();
        Deque<EObject> unread = new ArrayDeque<>(List.of(behaviour));
        while (!unread.isEmpty()) {
            for (Invocation invocation : Elements.inside(unread.remove(), Invocation.class)) {
                calleeOf(invocation)
                        .filter(callee -> callee instanceof Block && seen.add(callee))
                        .ifPresent(unread::add);
            }
        }
        return List.copyOf(seen);
    }

    public static Optional<Callable> calleeOf(Invocation invocation) {
        Callable callee;
        if (invocation instanceof SequenceCall call) {
            callee = call.getSequence();
        } else {
            callee = invocation instanceof RequestStep step
                    ? step.getRequest()
                    : ((DeclaredStateUse) invocation).getState();
        }
        return Optional.ofNullable(callee).filter(Elements::exists);
    }
}
