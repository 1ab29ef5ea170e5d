package org.rung.protocol.internal.coding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Field;

/** The parameters or information elements that may stand in one place, by code and by name. */
public final class ElementTable {
    private final Map<Integer, Element> byCode = new HashMap<>();
    private final Map<String, Element> byName = new HashMap<>();

    public ElementTable(List<Element> elements) {
        for (Element element : elements) {
            byCode.put(element.code(), element);
            byName.put(element.name(), element);
        }
    }

    /** Reads the next {@code length} octets as the contents of the element that began at {@code start}. */
    public void decode(Input in, int code, int start, int length) throws DecodeException {
        Element element = byCode.get(code);
        if (element == null) {
            Unknown.decode(in, code, start, length);
        } else {
            element.decode(in, start, length);
        }
    }

    /** The code and the contents of a field, which is one of the table's or else an unknown element. */
    public RawElement encode(Output out, Field field) {
        Element element = byName.get(field.name());
        return element == null
                ? Unknown.encode(out, field.value())
                : new RawElement(element.code(), element.encode(out, field.value()));
    }

    boolean has(int code) {
        return byCode.containsKey(code);
    }

    boolean mayStandAnywhere(int code) {
        return has(code) && byCode.get(code).anywhere();
    }
}
