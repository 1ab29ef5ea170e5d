package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.SourceLocation;
import org.rung.model.Allowance;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Party;
import org.rung.model.query.Locations;
import org.rung.protocol.Value;
import org.rung.trace.Verdict;

/**
 * What the steps around a step decide for it.
 *
 * @param names parameters, variants and counters
 * @param swapped the party that has changed places with the first one, if any
 * @param connection that of arrows that name none
 * @param origin the step of the purpose itself that led here
 */
record Scope(
        Map<String, Operand> names,
        Optional<Party> swapped,
        Optional<ConnectionDeclaration> connection,
        Phase phase,
        List<Permit> permits,
        EObject origin) {

    /** An allowance in force, with the scope in which its values are read. */
    record Permit(Allowance allowance, Scope scope) {}

    Scope withNames(Map<String, Operand> others) {
        return new Scope(others, swapped, connection, phase, permits, origin);
    }

    Scope withName(String name, Value value) {
        return withNames(Bindings.plus(names, name, new Operand(value, false)));
    }

    Scope withSwapped(Optional<Party> party) {
        return new Scope(names, party, connection, phase, permits, origin);
    }

    Scope on(ConnectionDeclaration declaration) {
        return declaration == null ? this : new Scope(names, swapped, Optional.of(declaration), phase, permits, origin);
    }

    /** A preamble or postamble stays one, whatever is nested in it. */
    Scope in(Phase inner) {
        return phase.onDeviation() == Verdict.INCONCLUSIVE
                ? this
                : new Scope(names, swapped, connection, inner, permits, origin);
    }

    Scope allowing(Allowance allowance) {
        List<Permit> more = new ArrayList<>(permits);
        more.add(new Permit(allowance, this));
        return new Scope(names, swapped, connection, phase, more, origin);
    }

    Scope from(EObject step) {
        return new Scope(names, swapped, connection, phase, permits, step);
    }

    /** Where a step stands; one that the engine made up stands where its cause does. */
    SourceLocation locate(EObject element) {
        return Locations.of(element.eResource() == null ? origin : element);
    }
}
