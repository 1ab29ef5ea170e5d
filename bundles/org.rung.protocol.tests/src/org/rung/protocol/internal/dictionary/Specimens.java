package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Defaults;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Operations.Kind;
import org.rung.protocol.Operations.Operation;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;

/**
 * Makes valid messages with random values from the definitions alone. It starts from the defaults and keeps each random change
 * that can be encoded and has no defect, so it needs no knowledge of which fields go together.
 */
public final class Specimens {
    private static final Set<String> FRAMING =
            Set.of("facility", "shift", "unsorted", "emptyOptionalPart", "unknown", "code", "contents");
    private static final int LONGEST = 6;

    private final Protocol protocol;
    private final Random random;
    private final Set<String> untouched;

    public Specimens(Protocol protocol, long seed) {
        this(protocol, seed, Set.of());
    }

    /** @param untouched names of fields that keep their default, or stay absent */
    Specimens(Protocol protocol, long seed, Set<String> untouched) {
        this.untouched = untouched;
        this.protocol = protocol;
        this.random = new Random(seed);
    }

    public Message of(MessageDefinition type) {
        Message bare = Defaults.complete(protocol, Message.of(type.name()));
        Message start =
                bare.fields().has("facility") ? carrying(bare, Kind.REJECT, Optional.empty(), Value.Group.EMPTY) : bare;
        return new Message(
                type.name(), vary(type.fields(), start.fields(), fields -> isValid(new Message(type.name(), fields))));
    }

    /** A FACILITY with an invoke or a result of the operation. */
    public Message of(Operation operation, Kind kind) {
        FieldType.Group type =
                kind == Kind.INVOKE ? operation.argument() : operation.result().orElseThrow();
        Message bare = Defaults.complete(protocol, Message.of("FACILITY"));
        Optional<String> name = Optional.of(operation.name());
        Value.Group contents = vary(
                type,
                Defaults.complete(type, Value.Group.EMPTY),
                fields -> isValid(carrying(bare, kind, name, fields)));
        return carrying(bare, kind, name, contents);
    }

    private Message carrying(Message message, Kind kind, Optional<String> name, Value.Group contents) {
        return protocol.operations()
                .orElseThrow()
                .attach(message, List.of(new Component(kind, Optional.of(7L), name, contents)));
    }

    private Value.Group vary(FieldType.Group type, Value.Group start, Predicate<Value.Group> valid) {
        Value.Group current = start;
        List<FieldDefinition> members = new ArrayList<>(type.members());
        members.removeIf(member ->
                FRAMING.contains(member.name()) || untouched.contains(member.name()) || isLeftover(member.name()));
        if (members.size() > 20) {
            Collections.shuffle(members, random);
        }
        for (FieldDefinition member : members) {
            if (member.presence() != Presence.MANDATORY && random.nextInt(3) == 0) {
                continue;
            }
            Value.Group base = type.choice() ? Value.Group.EMPTY : current;
            Predicate<Value> fits = value -> valid.test(base.with(member.name(), value));
            Value value = member.type() instanceof FieldType.Group
                    ? base.find(member.name()).orElseGet(() -> Defaults.valueFor(member))
                    : randomValue(member.type());
            if (fits.test(value)) {
                Value varied = value instanceof Value.Group group ? vary(member.members(), group, fits::test) : value;
                current = base.with(member.name(), varied);
            }
        }
        return current;
    }

    /** Fields for octets that no layout describes; their contents may be read back as other fields. */
    private static boolean isLeftover(String name) {
        return name.matches(
                "invalidContents|extraOctets|further|filler|otherFlags|extensions?\\d*|.*[sS]pare\\d+[a-z]?");
    }

    private Value randomValue(FieldType type) {
        if (type instanceof FieldType.Int numbers) {
            return Value.of(
                    numbers.names().isEmpty() || random.nextInt(4) == 0
                            ? random.nextLong(Math.max(0, numbers.min()), numbers.max() + 1)
                            : numbers.names()
                                    .get(random.nextInt(numbers.names().size()))
                                    .number());
        }
        int length = 1 + random.nextInt(LONGEST);
        if (type instanceof FieldType.Text) {
            return Value.of(
                    random.ints(length, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining()));
        }
        return Value.of(Octets.of(random.ints(length, 0, 256).toArray()));
    }

    private boolean isValid(Message message) {
        try {
            Octets octets = protocol.encode(message);
            return octets.length() < 260 && protocol.decode(octets).defects().isEmpty();
        } catch (EncodeException | DecodeException unfit) {
            return false;
        }
    }
}
