package org.rung.protocol;

import java.util.List;
import java.util.Optional;

/** Remote operations, seen apart from the elements that carry them. */
public interface Operations {
    /**
     * One operation. Arguments and results are always groups: a bare value is wrapped as the only member.
     *
     * @param result empty if the operation returns none
     * @param unverified why its value or layout is not known for certain, if it is not
     */
    record Operation(
            String name,
            String title,
            FieldType.Group argument,
            Optional<FieldType.Group> result,
            List<String> errors,
            Optional<String> unverified) {}

    enum Kind {
        INVOKE,
        RESULT,
        ERROR,
        REJECT
    }

    /**
     * One component of a message.
     *
     * @param name the operation of an invoke or a result, or the error of an error; empty if the component names none
     * @param contents the argument, the result, or the problem of a reject
     */
    record Component(Kind kind, Optional<Long> invokeId, Optional<String> name, Value.Group contents) {}

    /** What the standard calls a component: "component", "APDU". */
    String componentNoun();

    List<Operation> all();

    default Optional<Operation> operation(String name) {
        return all().stream().filter(operation -> operation.name().equals(name)).findFirst();
    }

    /** The contents of a reject. */
    FieldType.Group problem();

    /** What a component of one kind can hold. */
    default FieldType.Group contentsOf(Operation operation, Kind kind) {
        return switch (kind) {
            case INVOKE -> operation.argument();
            case RESULT -> operation.result().orElse(FieldType.Group.EMPTY);
            case ERROR -> FieldType.Group.EMPTY;
            case REJECT -> problem();
        };
    }

    boolean canCarry(String messageType);

    List<Component> componentsOf(Message message);

    /** The message with these components added, in the framing that the protocol usually uses. */
    Message attach(Message message, List<Component> components);
}
