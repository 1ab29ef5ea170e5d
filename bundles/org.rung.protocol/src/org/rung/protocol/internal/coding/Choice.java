package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Names;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;

/**
 * One of several parts, told apart by how they start. Their fields all belong to the enclosing group, so that a number's
 * digits have one name whatever its form.
 *
 * @param selector a field whose named values stand for the alternatives, in order; without it, the fields given decide
 */
public record Choice(Optional<FieldDefinition> selector, List<Part> alternatives, List<FieldDefinition> members)
        implements Part {
    public static Choice of(Optional<FieldDefinition> selector, List<Part> alternatives) {
        List<FieldDefinition> members = new ArrayList<>();
        selector.ifPresent(members::add);
        for (FieldDefinition member : Members.of(alternatives)) {
            boolean everywhere = alternatives.stream()
                    .allMatch(part -> part.type().member(member.name()).isPresent());
            members.add(everywhere ? member : Members.with(member, Presence.OPTIONAL));
        }
        return new Choice(selector, List.copyOf(alternatives), List.copyOf(members));
    }

    @Override
    public FieldType.Group type() {
        boolean oneEach = selector.isEmpty()
                && members.size() == alternatives.size()
                && alternatives.stream().allMatch(part -> part.members().size() == 1);
        return new FieldType.Group(members, oneEach);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int index = indexAt(in);
        if (index < 0) {
            int octet = in.slice(in.position(), in.limit())
                    .octet(members.isEmpty() ? "its contents" : members.get(0).name());
            throw in.problem(
                    "0x" + Integer.toHexString(octet) + " starts nothing that " + in.subject() + " may hold here");
        }
        if (selector.isPresent()) {
            in.slice(in.position() + 1, in.limit()).add(selector.get().name(), numberOf(index), in.position());
        }
        alternatives.get(index).decode(in);
    }

    private int indexAt(Input in) {
        for (int i = 0; i < alternatives.size(); i++) {
            if (alternatives.get(i).startsAt(in)) {
                return i;
            }
        }
        return -1;
    }

    private long numberOf(int index) {
        return ((FieldType.Int) selector.orElseThrow().type())
                .names()
                .get(index)
                .number();
    }

    @Override
    public void encode(Output out) {
        (selector.isPresent() ? selected(out, selector.get()) : firstThatHoldsAll(out)).encode(out);
    }

    private Part selected(Output out, FieldDefinition field) {
        long number = out.number(field);
        for (int i = 0; i < alternatives.size(); i++) {
            if (numberOf(i) == number) {
                return alternatives.get(i);
            }
        }
        throw out.problem(field.name() + " cannot be " + number);
    }

    private Part firstThatHoldsAll(Output out) {
        List<String> given =
                members.stream().map(FieldDefinition::name).filter(out::has).toList();
        return alternatives.stream()
                .filter(part -> part.type().names().containsAll(given))
                .findFirst()
                .orElseThrow(() -> out.problem(Names.list(given, "and") + " cannot stand together"));
    }

    @Override
    public boolean startsAt(Input in) {
        return indexAt(in) >= 0;
    }
}
