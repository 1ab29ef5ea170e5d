package org.rung.engine.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Value;

/** What one reading of the messages so far has established. Immutable, because several readings may be alive. */
record Bindings(
        Map<String, Value> captured,
        Map<Slot, Connection> connections,
        Map<String, Long> labels,
        Map<Invoked, Long> invokeIds) {
    static final Bindings EMPTY = new Bindings(Map.of(), Map.of(), Map.of(), Map.of());

    /** The name of a connection on the interface towards one neighbour. */
    record Slot(String neighbour, String name) {}

    record Invoked(String neighbour, Direction direction, String operation) {}

    Bindings capture(String name, Value value) {
        return new Bindings(plus(captured, name, value), connections, labels, invokeIds);
    }

    Bindings connect(Slot slot, Connection connection) {
        return new Bindings(captured, plus(connections, slot, connection), labels, invokeIds);
    }

    Bindings label(String name, long time) {
        return name == null ? this : new Bindings(captured, connections, plus(labels, name, time), invokeIds);
    }

    Bindings invoke(Invoked operation, long id) {
        return new Bindings(captured, connections, labels, plus(invokeIds, operation, id));
    }

    /** The connections that other names hold on the same interface. */
    Set<Connection> heldBesides(Slot slot) {
        Set<Connection> held = new HashSet<>();
        connections.forEach((other, connection) -> {
            if (other.neighbour().equals(slot.neighbour())
                    && !other.equals(slot)
                    && !connection.equals(Connection.NONE)) {
                held.add(connection);
            }
        });
        return held;
    }

    Optional<Connection> connectionNamed(String name) {
        return connections.entrySet().stream()
                .filter(entry -> entry.getKey().name().equals(name))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }
}
