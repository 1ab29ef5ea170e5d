package org.rung.protocol.internal.q931;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rung.protocol.Defaults;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Value;
import org.rung.protocol.internal.ber.OperationPart;

/** Remote operations as the Facility information element carries them. */
final class Facilities implements Operations {
    private static final String FACILITY = "facility";
    private static final String INVOKE_ID = "invokeId";
    private static final String ERROR_VALUE = "errorValue";
    private static final String ADDRESSING = "networkFacilityExtension";
    private static final String INTERPRETATION = "interpretation";
    private static final int DISCARD_IF_UNRECOGNIZED = 0;

    private final String componentNoun;
    private final List<Operation> operations;
    private final Set<String> carriers = new HashSet<>();
    private final FieldType.Group facility;

    Facilities(String componentNoun, List<MessageDefinition> messages, List<Operation> operations) {
        this.componentNoun = componentNoun;
        this.operations = operations;
        FieldType.Group found = FieldType.Group.EMPTY;
        for (MessageDefinition message : messages) {
            Optional<FieldDefinition> element = message.fields().member(FACILITY);
            if (element.isPresent()) {
                carriers.add(message.name());
                found = element.get().members();
            }
        }
        facility = found;
    }

    private static String nameOf(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String componentNoun() {
        return componentNoun;
    }

    @Override
    public List<Operation> all() {
        return operations;
    }

    @Override
    public FieldType.Group problem() {
        List<FieldDefinition> problems = facility.member(nameOf(Kind.REJECT)).stream()
                .flatMap(reject -> reject.members().members().stream())
                .filter(member -> !member.name().equals(INVOKE_ID))
                .toList();
        return new FieldType.Group(problems, true);
    }

    @Override
    public boolean canCarry(String messageType) {
        return carriers.contains(messageType);
    }

    @Override
    public List<Component> componentsOf(Message message) {
        List<Component> components = new ArrayList<>();
        for (Value element : message.fields().all(FACILITY)) {
            for (Field field : element instanceof Value.Group group ? group.fields() : List.<Field>of()) {
                for (Kind kind : Kind.values()) {
                    if (field.name().equals(nameOf(kind)) && field.value() instanceof Value.Group fields) {
                        components.add(component(kind, fields));
                    }
                }
            }
        }
        return components;
    }

    private static Component component(Kind kind, Value.Group fields) {
        Optional<String> name = fields.text(kind == Kind.ERROR ? ERROR_VALUE : OperationPart.OPERATION);
        Value.Group contents = kind == Kind.REJECT
                ? fields.without(INVOKE_ID)
                : name.flatMap(fields::group)
                        .or(() -> fields.group(OperationPart.UNTYPED))
                        .orElse(Value.Group.EMPTY);
        return new Component(kind, fields.number(INVOKE_ID), name, contents);
    }

    /** Fills the message's first Facility element if that has no component yet, as when it is there by default. */
    @Override
    public Message attach(Message message, List<Component> components) {
        if (components.isEmpty()) {
            return message;
        }
        Optional<Value.Group> vacant = message.fields().group(FACILITY).filter(Facilities::isVacant);
        Value.Group element = framed(vacant.orElse(Value.Group.EMPTY), components);
        for (Component component : components) {
            element = element.plus(nameOf(component.kind()), fieldsOf(component));
        }
        element = Defaults.complete(facility, element);
        return vacant.isPresent()
                ? message.with(FACILITY, element)
                : new Message(message.type(), message.fields().plus(FACILITY, element));
    }

    private static boolean isVacant(Value.Group element) {
        return !element.has("invalidContents")
                && Arrays.stream(Kind.values()).noneMatch(kind -> element.has(nameOf(kind)));
    }

    /** QSIG addresses the far end, and lets it discard what it does not know if no answer is due. */
    private Value.Group framed(Value.Group element, List<Component> components) {
        if (facility.member(ADDRESSING).isEmpty()) {
            return element;
        }
        Value.Group addressed = element.has(ADDRESSING) ? element : element.plus(ADDRESSING, Value.Group.EMPTY);
        boolean noAnswerDue = components.stream()
                .allMatch(component -> component.kind() == Kind.INVOKE
                        && operationOf(component)
                                .filter(known -> known.result().isEmpty())
                                .isPresent());
        return noAnswerDue && !element.has(INTERPRETATION)
                ? addressed.with(INTERPRETATION, DISCARD_IF_UNRECOGNIZED)
                : addressed;
    }

    private Optional<Operation> operationOf(Component component) {
        return component.kind() == Kind.ERROR
                ? Optional.empty()
                : component.name().flatMap(this::operation);
    }

    private Value.Group fieldsOf(Component component) {
        Value.Group fields = component
                .invokeId()
                .map(id -> Value.Group.EMPTY.with(INVOKE_ID, id))
                .orElse(Value.Group.EMPTY);
        Value.Group contents = component.contents();
        if (component.kind() == Kind.REJECT) {
            Value.Group problem = Defaults.complete(problem(), contents);
            return new Value.Group(Stream.concat(fields.fields().stream(), problem.fields().stream())
                    .toList());
        }
        Optional<Operation> operation = operationOf(component);
        boolean bareResult = component.kind() == Kind.RESULT
                && operation
                        .filter(known -> known.result()
                                .orElse(FieldType.Group.EMPTY)
                                .members()
                                .isEmpty())
                        .isPresent();
        if (bareResult || component.name().isEmpty()) {
            return fields;
        }
        String name = component.name().get();
        fields = fields.with(component.kind() == Kind.ERROR ? ERROR_VALUE : OperationPart.OPERATION, name);
        if (operation.isPresent()) {
            return fields.plus(name, contents);
        }
        return contents.fields().isEmpty() ? fields : fields.plus(OperationPart.UNTYPED, contents);
    }
}
