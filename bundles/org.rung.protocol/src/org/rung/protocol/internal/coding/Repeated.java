package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.Value;

/** One or more rounds of a part that gives one field each time: a group, or a choice of groups. */
public record Repeated(Part part, List<FieldDefinition> members) implements Part {
    public Repeated(Part part) {
        this(part, repeatable(part.members()));
    }

    private static List<FieldDefinition> repeatable(List<FieldDefinition> members) {
        List<FieldDefinition> repeatable = new ArrayList<>();
        for (FieldDefinition member : members) {
            repeatable.add(Members.with(member, Presence.REPEATABLE));
        }
        return List.copyOf(repeatable);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int start;
        do {
            start = in.position();
            part.decode(in);
        } while (in.position() > start && part.startsAt(in));
    }

    @Override
    public void encode(Output out) {
        List<Field> rounds = out.takeAll(type());
        if (rounds.isEmpty() && members.size() == 1) {
            part.encode(out);
        }
        for (Field round : rounds) {
            out.write(new Output(out.subject(), new Value.Group(List.of(round))).encode(part));
        }
    }

    @Override
    public boolean startsAt(Input in) {
        return part.startsAt(in);
    }
}
