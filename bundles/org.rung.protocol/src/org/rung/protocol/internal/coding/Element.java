package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.Value;

/**
 * An ISUP parameter or a Q.931 information element.
 *
 * @param code for an information element, with its codeset above the low octet
 * @param anywhere whether it is free from the ascending order of information elements
 */
public record Element(FieldDefinition definition, int code, boolean anywhere, Contents contents) {
    public String name() {
        return definition.name();
    }

    public static List<FieldDefinition> definitions(List<Element> mandatory, List<Element> optional) {
        List<FieldDefinition> definitions = new ArrayList<>();
        for (Element element : mandatory) {
            definitions.add(Members.with(element.definition, Presence.MANDATORY));
        }
        for (Element element : optional) {
            definitions.add(element.definition);
        }
        return List.copyOf(definitions);
    }

    /** Reads the next {@code length} octets as the contents of the element that began at {@code start}. */
    public void decode(Input in, int start, int length) throws DecodeException {
        in.require(length, name());
        if (definition.presence() != Presence.REPEATABLE && in.has(name())) {
            in.defect(name() + " comes more than once");
        }
        Input inner = in.inner(name(), in.position(), in.position() + length);
        contents.decode(inner);
        in.moveTo(inner.limit());
        in.add(name(), inner.group(), start);
    }

    public Octets encode(Output out, Value value) {
        return out.inner(name(), value).encode(contents);
    }

    public String missing() {
        return "the mandatory " + definition.title() + " (" + name() + ") is missing";
    }
}
