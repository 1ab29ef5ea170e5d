package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.Operations.Operation;
import org.rung.protocol.internal.ber.OperationPart;
import org.rung.protocol.internal.ber.RoseValue;
import org.rung.protocol.internal.coding.Nested;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.coding.Series;

/** Compiles remote operations and their errors, when the first part refers to them. */
final class OperationReader {
    private static final List<String> KEYWORDS = List.of("argument", "result", "errors");

    private final Entries entries;
    private final PartReader parts;
    private final List<Operation> operations = new ArrayList<>();
    private final List<Nested> arguments = new ArrayList<>();
    private final List<Nested> results = new ArrayList<>();
    private final Map<String, String> operationValues = new HashMap<>();
    private final Map<String, String> errorValues = new HashMap<>();
    private final Map<String, Description> errors = new LinkedHashMap<>();
    private Optional<String> root = Optional.empty();
    private boolean started;

    OperationReader(Entries entries, PartReader parts) {
        this.entries = entries;
        this.parts = parts;
    }

    List<Operation> operations() {
        return List.copyOf(operations);
    }

    Part operationPart(Words words) {
        boolean result = words.accept("result");
        if (!result && !words.accept("argument")) {
            throw words.error("'argument' or 'result' is missing");
        }
        words.endLeaf();
        compile();
        return new OperationPart(
                new RoseValue(OperationPart.OPERATION, "Operation", operationValues, root),
                result ? results : arguments);
    }

    Part errorPart(Words words) {
        words.endLeaf();
        compile();
        return new RoseValue("errorValue", "Error", errorValues, root);
    }

    private void compile() {
        if (started) {
            return;
        }
        started = true;
        for (Words entry : entries.all("root")) {
            root = Optional.of(value(entry.name(), entry, new HashMap<>()));
            entry.endLeaf();
        }
        for (Words entry : entries.all("error")) {
            String name = entry.name();
            value(name, entry, errorValues);
            errors.put(name, Description.read(name, entry, entries));
            entry.endLeaf();
        }
        for (Words entry : entries.all("operation")) {
            String name = entry.name();
            value(name, entry, operationValues);
            operations.add(operation(Description.read(name, entry, entries), entry));
        }
    }

    private static String value(String name, Words words, Map<String, String> values) {
        String value = Dictionary.normal(words.next("the value"));
        if (!RoseValue.isValue(value)) {
            throw words.error(
                    "the value must be a number or an object identifier such as 0.4.0.369.1.2, not '" + value + "'");
        }
        for (Map.Entry<String, String> rival : values.entrySet()) {
            if (rival.getValue().equals(value)) {
                throw words.error(name + " has the same value as " + rival.getKey());
            }
        }
        values.put(name, value);
        return value;
    }

    private Operation operation(Description description, Words entry) {
        entry.end();
        Part argument = Series.of(List.of());
        Optional<Part> result = Optional.empty();
        List<String> errorNames = new ArrayList<>();
        for (Line line : entry.children()) {
            Words words = new Words(line, 1);
            switch (line.word(0)) {
                case "argument" -> argument = parts.body(words, new Scope());
                case "result" -> result = Optional.of(parts.body(words, new Scope()));
                case "errors" -> readErrors(words, errorNames);
                default -> throw words.unknown("part of an operation", line.word(0), KEYWORDS);
            }
        }
        arguments.add(named(description, argument));
        result.ifPresent(part -> results.add(named(description, part)));
        Optional<String> unverified = description.unverified();
        for (String error : errorNames) {
            unverified = unverified.isPresent() ? unverified : errors.get(error).unverified();
        }
        String name = description.name();
        return new Operation(name, name, argument.type(), result.map(Part::type), List.copyOf(errorNames), unverified);
    }

    private static Nested named(Description operation, Part part) {
        return new Nested(operation.group("", part.type(), Presence.OPTIONAL), part);
    }

    private void readErrors(Words words, List<String> names) {
        while (words.hasMore()) {
            String name = words.name();
            if (!errors.containsKey(name)) {
                throw words.unknown("error", name, errors.keySet());
            }
            names.add(name);
        }
        words.endLeaf();
    }
}
