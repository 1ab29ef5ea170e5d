package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;

/** A stretch of octets that stands for some of the fields of a group. A dictionary is compiled into a tree of these. */
public interface Part {
    List<FieldDefinition> members();

    void decode(Input in) throws DecodeException;

    void encode(Output out);

    /** Whether what comes next is this part, which matters where it is optional or one of several. */
    default boolean startsAt(Input in) {
        return in.remaining() > 0;
    }

    /** The type of a group that holds this part alone. */
    default FieldType.Group type() {
        return new FieldType.Group(members(), false);
    }
}
