package org.rung.engine.internal;

import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.link.LinkException;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Expression;
import org.rung.model.NameReference;
import org.rung.model.query.Elements;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Transfer;

/** Ties the names of connections to real circuits, call references and links. */
record Connections(Script script) {
    record Bound(Connection connection, String kind, Bindings bindings) {}

    /** The connection to send on, which is chosen now if the name has none yet. */
    Bound choose(Scope scope, boolean fresh, Wire wire, Bindings bindings) {
        Bindings.Slot slot = slotOf(scope, wire);
        String kind = kindOf(scope);
        Bindings known = bindings;
        for (ConnectionDeclaration base : basesOf(scope)) {
            known = choose(scope.on(base), false, wire, known).bindings();
        }
        Bindings before = known;
        Connection connection = settled(scope, fresh, wire, known)
                .or(() -> wire.port().allocate(kind, before.heldBesides(slot)))
                .orElseThrow(() -> new LinkException("the bed has no free connection of kind '" + kind + "' towards "
                        + wire.far().getName()));
        return new Bound(connection, kind, connect(known, slot, connection));
    }

    /** The bindings after a message, if it came on the connection that the scope names. */
    Optional<Bindings> accept(Scope scope, boolean fresh, Wire wire, Bindings bindings, Transfer transfer) {
        Bindings.Slot slot = slotOf(scope, wire);
        if (!basesAreBound(scope, bindings)) {
            return inferBase(scope, wire, bindings, transfer)
                    .flatMap(known -> accept(scope, fresh, wire, known, transfer));
        }
        boolean fits = settled(scope, fresh, wire, bindings)
                .map(transfer.connection()::equals)
                .orElseGet(() -> !bindings.heldBesides(slot).contains(transfer.connection())
                        && wire.port().fits(transfer, kindOf(scope)));
        return fits ? Optional.of(connect(bindings, slot, transfer.connection())) : Optional.empty();
    }

    /** "CIC 5", or what kind of connection would do. */
    String describe(Scope scope, boolean fresh, Wire wire, Bindings bindings) {
        Optional<Connection> settled =
                basesAreBound(scope, bindings) ? settled(scope, fresh, wire, bindings) : Optional.empty();
        return settled.map(Connection::label).orElseGet(() -> "a new connection of kind '" + kindOf(scope) + "'");
    }

    private static Bindings connect(Bindings bindings, Bindings.Slot slot, Connection connection) {
        return connection.equals(bindings.connections().get(slot)) ? bindings : bindings.connect(slot, connection);
    }

    private Optional<Connection> settled(Scope scope, boolean fresh, Wire wire, Bindings bindings) {
        Optional<Expression> number = script.connectionOf(scope).map(ConnectionDeclaration::getNumber);
        if (number.isEmpty()) {
            return fresh
                    ? Optional.empty()
                    : Optional.ofNullable(bindings.connections().get(slotOf(scope, wire)));
        }
        long wanted = new Evaluation(script, scope, bindings).number(number.get());
        return Optional.of(wire.port()
                .numbered(wanted)
                .orElseThrow(() -> new InputException(
                        scope.locate(number.get()), "the bed has no connection with the number " + wanted)));
    }

    /** A tester that begins on {@code x + 1} has chosen {@code x}; whoever only sees its message must work that out. */
    private Optional<Bindings> inferBase(Scope scope, Wire wire, Bindings bindings, Transfer transfer) {
        List<ConnectionDeclaration> bases = basesOf(scope);
        if (transfer.direction() != Direction.SENT || bases.size() != 1) {
            return Optional.empty();
        }
        Bindings.Slot slot = slotOf(scope.on(bases.get(0)), wire);
        long seen = transfer.connection().number();
        long offset = new Evaluation(script, scope, bindings.connect(slot, transfer.connection()))
                        .number(script.connectionOf(scope).orElseThrow().getNumber())
                - seen;
        return wire.port().numbered(seen - offset).map(base -> bindings.connect(slot, base));
    }

    private boolean basesAreBound(Scope scope, Bindings bindings) {
        List<ConnectionDeclaration> bases = basesOf(scope);
        return bases.isEmpty()
                || bases.stream()
                        .allMatch(base -> base.getNumber() != null
                                || bindings.connectionNamed(base.getName()).isPresent());
    }

    /** The connections from whose numbers this one's is calculated. */
    private List<ConnectionDeclaration> basesOf(Scope scope) {
        if (script.connectionOf(scope).map(ConnectionDeclaration::getNumber).isEmpty()) {
            return List.of();
        }
        return Elements.inside(script.connectionOf(scope).get(), NameReference.class).stream()
                .flatMap(name -> script.connection(name.getPath()).stream())
                .toList();
    }

    private String kindOf(Scope scope) {
        return script.connectionOf(scope)
                .map(ConnectionDeclaration::getKind)
                .orElseGet(() -> script.protocol().connectionKinds().get(0).name());
    }

    private Bindings.Slot slotOf(Scope scope, Wire wire) {
        return new Bindings.Slot(
                wire.neighbour(),
                script.connectionOf(scope).map(ConnectionDeclaration::getName).orElse(""));
    }
}
