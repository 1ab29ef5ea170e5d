package org.rung.protocol.internal.ber;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.rung.core.Names;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Members;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;

/**
 * The value of an operation or an error, with the name that the dictionary has for it. A value is written as a local integer,
 * {@code 54}, or as a global object identifier, {@code 0.4.0.369.1.2}; one without a name stands for itself.
 */
public final class RoseValue implements Part {
    private static final Pattern FORM =
            Pattern.compile("-?\\d{1,19}|([01]\\.[1-3]?\\d|2\\.\\d{1,17})(\\.\\d{1,17}){0,254}");
    private static final FieldDefinition GLOBAL =
            Members.optionalNumber("globalForm", "Sent as an object identifier", 1);

    private final FieldDefinition field;
    private final Map<String, String> values;
    private final Map<String, String> names = new HashMap<>();
    private final Optional<String> root;

    /** @param root the object identifier under which each local value may also be sent */
    public RoseValue(String name, String title, Map<String, String> values, Optional<String> root) {
        this.field = Members.key(name, title, new FieldType.Text("", Integer.MAX_VALUE), Value.of(""));
        this.values = Map.copyOf(values);
        this.root = root.map(arcs -> arcs + ".");
        values.forEach((known, value) -> names.put(value, known));
    }

    public static boolean isValue(String text) {
        return FORM.matcher(text).matches() && (text.contains(".") || new BigInteger(text).bitLength() < Long.SIZE);
    }

    @Override
    public List<FieldDefinition> members() {
        return root.isPresent() ? List.of(field, GLOBAL) : List.of(field);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        read(in);
    }

    String read(Input in) throws DecodeException {
        if (in.peek() != Tlv.INTEGER && in.peek() != Tlv.OBJECT_IDENTIFIER) {
            throw in.problem(in.subject() + " lacks its " + field.name());
        }
        Tlv coded = Tlv.read(in);
        String value = coded.identifier() == Tlv.INTEGER
                ? Long.toString(BerInteger.read(coded.contents()))
                : readArcs(coded.contents());
        String local = root.filter(value::startsWith)
                .map(arcs -> value.substring(arcs.length()))
                .orElse(".");
        boolean global = !names.containsKey(value) && !local.contains(".") && names.containsKey(local);
        String name = names.getOrDefault(global ? local : value, value);
        in.add(field.name(), Value.of(name), coded.start());
        if (global) {
            in.add(GLOBAL.name(), 1, coded.start());
        }
        return name;
    }

    private static String readArcs(Input in) throws DecodeException {
        long first = Tlv.readBase128(in);
        long top = Math.min(first / 40, 2);
        StringBuilder arcs = new StringBuilder().append(top).append('.').append(first - 40 * top);
        while (in.remaining() > 0) {
            arcs.append('.').append(Tlv.readBase128(in));
        }
        return arcs.toString();
    }

    @Override
    public void encode(Output out) {
        write(out);
    }

    String write(Output out) {
        String name = out.text(field);
        String value =
                (root.isPresent() && out.number(GLOBAL) == 1 ? root.get() : "") + values.getOrDefault(name, name);
        if (!isValue(value)) {
            throw out.problem(
                    "unknown " + field.name() + " '" + name + "'" + Names.hint(name, new TreeSet<>(values.keySet())));
        }
        String[] arcs = value.split("\\.");
        if (arcs.length == 1) {
            Tlv.write(out, Tlv.INTEGER, BerInteger.octetsOf(Long.parseLong(value)));
            return name;
        }
        Output contents = out.slice();
        Tlv.writeBase128(contents, 40 * Long.parseLong(arcs[0]) + Long.parseLong(arcs[1]));
        for (int i = 2; i < arcs.length; i++) {
            Tlv.writeBase128(contents, Long.parseLong(arcs[i]));
        }
        Tlv.write(out, Tlv.OBJECT_IDENTIFIER, contents.octets());
        return name;
    }
}
