package org.rung.engine.internal;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rung.engine.Inputs;
import org.rung.model.CodeAssignment;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Input;
import org.rung.model.InputReference;
import org.rung.model.Pattern;
import org.rung.model.SendDefault;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;

/** What stays the same through all trials of one purpose, and the reservations that they gather. */
final class Script {
    private final Protocol protocol;
    private final Inputs inputs;
    private final Vocabulary vocabulary;
    private final List<SendDefault> sendDefaults;
    private final List<ConnectionDeclaration> connections;
    private final Set<String> reservations = new LinkedHashSet<>();
    private final Map<Pattern, Shape> shapes = new IdentityHashMap<>();

    Script(PurposeEntry entry, Protocol protocol, Inputs inputs) {
        this.protocol = protocol;
        this.inputs = inputs;
        vocabulary = entry.vocabulary();
        sendDefaults = vocabulary.all(SendDefault.class);
        connections = vocabulary.all(ConnectionDeclaration.class);
        entry.unverified().forEach(why -> reserve("Unverified: " + why));
        for (CodeAssignment code : vocabulary.all(CodeAssignment.class)) {
            Elements.inside(code, InputReference.class).forEach(reference -> input(reference.getInput()));
        }
    }

    Protocol protocol() {
        return protocol;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    List<SendDefault> sendDefaults() {
        return sendDefaults;
    }

    Optional<ConnectionDeclaration> connection(String name) {
        return connections.stream()
                .filter(connection -> connection.getName().equals(name))
                .findFirst();
    }

    /** The connection that a scope names, or else the first one declared. */
    Optional<ConnectionDeclaration> connectionOf(Scope scope) {
        return scope.connection().isPresent() || connections.isEmpty()
                ? scope.connection()
                : Optional.of(connections.get(0));
    }

    boolean inputsAreComparable() {
        return inputs.comparable();
    }

    Value input(Input input) {
        Value value = inputs.value(input);
        inputs.caveat(input)
                .ifPresent(why -> reserve("PIXIT " + input.getName() + " = " + value + " is "
                        + (input.getPlaceholder() == null ? "" : "a ") + why));
        return value;
    }

    Shape shapeOf(Pattern pattern) {
        return shapes.computeIfAbsent(pattern, new ShapeCompiler(protocol, this::reserve)::compile);
    }

    void reserve(String reservation) {
        reservations.add(reservation);
    }

    List<String> reservations() {
        return List.copyOf(reservations);
    }
}
