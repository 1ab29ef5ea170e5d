package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.engine.Bench;
import org.rung.model.Arrow;
import org.rung.model.Party;
import org.rung.model.query.Vocabulary;
import org.rung.trace.capture.Dissector;

/** Who plays which party in one trial. */
final class Cast {
    private final List<Party> parties;
    private final Party far;
    private final Bench.Stance stance;
    private final List<Wire> wires = new ArrayList<>();

    /** {@code interchanged} has the IUT play the other of two parties. */
    Cast(Vocabulary vocabulary, Bench bench, boolean interchanged) {
        parties = vocabulary.all(Party.class);
        stance = bench.stance();
        Optional<Party> swap = interchanged ? second() : Optional.empty();
        far = swapped(named(bench.underTest()), swap);
        for (Bench.Interface each : bench.interfaces()) {
            vocabulary
                    .find(Party.class, each.neighbour())
                    .ifPresent(near -> wires.add(new Wire(each.neighbour(), each.port(), swapped(near, swap), far)));
        }
    }

    private Party named(String name) {
        return parties.stream()
                .filter(party -> party.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("the purpose has no party '" + name + "'"));
    }

    Optional<Party> second() {
        return parties.stream().skip(1).findFirst();
    }

    /** The party that a step means where the scope has two of them change places. */
    Party actual(Party written, Scope scope) {
        return swapped(written, scope.swapped());
    }

    private Party swapped(Party party, Optional<Party> withFirst) {
        if (withFirst.isEmpty()) {
            return party;
        }
        Party first = parties.get(0);
        if (party == first) {
            return withFirst.get();
        }
        return party == withFirst.get() ? first : party;
    }

    /** The swap that makes the first party stand for the one under test. */
    Optional<Party> swapForCheck() {
        return far == parties.get(0) ? Optional.empty() : Optional.of(far);
    }

    boolean watching() {
        return stance == Bench.Stance.WATCHING;
    }

    /** On a watched link, an answer or a release comes when a person chooses. */
    boolean awaitsPerson(Script script, Arrow arrow) {
        return watching() && Dissector.comesFromPerson(script.protocol(), arrow.getMessage());
    }

    Party far() {
        return far;
    }

    boolean plays(Party party) {
        return stance == Bench.Stance.PLAYING && party != far;
    }

    /** Whether the tester plays a party now, or did in the run that is replayed. */
    boolean isTester(Party party) {
        return !watching() && party != far;
    }

    List<Wire> wires() {
        return wires;
    }

    Optional<Wire> wireTowards(Party neighbour) {
        return wires.stream().filter(wire -> wire.near() == neighbour).findFirst();
    }

    Wire wireOf(Arrow arrow, Scope scope) {
        Party sender = actual(arrow.getSender(), scope);
        Party receiver = actual(arrow.getReceiver(), scope);
        for (Wire wire : wires) {
            if (wire.near() == sender && far == receiver || wire.near() == receiver && far == sender) {
                return wire;
            }
        }
        throw new InputException(
                scope.locate(arrow), "the bed has no link between " + sender.getName() + " and " + receiver.getName());
    }
}
