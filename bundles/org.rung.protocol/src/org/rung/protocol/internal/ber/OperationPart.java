package org.rung.protocol.internal.ber;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Members;
import org.rung.protocol.internal.coding.Nested;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;

/**
 * An operation's value and then its argument or result, as a group with the operation's name. What belongs to an operation
 * outside the dictionary, or does not fit its type, is kept as a tree.
 */
public final class OperationPart implements Part {
    public static final String OPERATION = "operation";
    public static final String UNTYPED = "untyped";
    private static final BerTree TREE =
            new BerTree(Members.field(UNTYPED, "Value of no known type", FieldType.Group.EMPTY, Presence.OPTIONAL));

    private final RoseValue operation;
    private final Map<String, Nested> typed = new HashMap<>();
    private final List<FieldDefinition> members;

    public OperationPart(RoseValue operation, List<Nested> types) {
        this.operation = operation;
        List<FieldDefinition> all = new ArrayList<>(operation.members());
        for (Nested type : types) {
            typed.put(type.definition().name(), type);
            all.add(Members.with(type.definition(), Presence.OPTIONAL));
        }
        members = Members.plus(all, TREE.field());
    }

    @Override
    public List<FieldDefinition> members() {
        return members;
    }

    @Override
    public void decode(Input in) throws DecodeException {
        String name = operation.read(in);
        int start = in.position();
        if (typed.containsKey(name)) {
            Input inner = in.inner(name, start, in.limit());
            try {
                typed.get(name).part().decode(inner);
                inner.requireEnd();
                in.moveTo(in.limit());
                in.add(name, inner.group(), start);
                return;
            } catch (DecodeException mistyped) {
                in.defect("the " + in.subject() + " of " + name + " is mistyped at " + mistyped.getMessage());
            }
        }
        if (in.remaining() > 0 || typed.containsKey(name)) {
            TREE.decode(in);
        }
    }

    @Override
    public void encode(Output out) {
        String name = operation.write(out);
        (typed.containsKey(name) && !out.has(UNTYPED) ? typed.get(name) : TREE).encode(out);
    }
}
