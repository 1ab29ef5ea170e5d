package org.rung.link.internal.remote;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.core.SourceLocation;
import org.rung.link.Settings;
import org.rung.protocol.Field;
import org.rung.protocol.Value;

/** Values on their way to another process, with their types. */
public final class Values {
    private static final int DEEPEST = 16;
    private static final int MOST_FIELDS = 65_536;

    private Values() {}

    public static void write(Value.Group group, DataOutput out) throws IOException {
        out.writeInt(group.fields().size());
        for (Field field : group.fields()) {
            out.writeUTF(field.name());
            write(field.value(), out);
        }
    }

    private static void write(Value value, DataOutput out) throws IOException {
        if (value instanceof Value.Int integer) {
            out.writeByte('n');
            out.writeLong(integer.number());
        } else if (value instanceof Value.Time time) {
            out.writeByte('d');
            out.writeLong(time.duration().toNanos());
        } else if (value instanceof Value.Bytes bytes) {
            out.writeByte('o');
            out.writeUTF(new String(bytes.octets().toArray(), StandardCharsets.ISO_8859_1));
        } else if (value instanceof Value.Group group) {
            out.writeByte('g');
            write(group, out);
        } else {
            out.writeByte('t');
            out.writeUTF(value.plain());
        }
    }

    public static Value.Group read(DataInput in) throws IOException {
        return readGroup(in, 0);
    }

    private static Value.Group readGroup(DataInput in, int depth) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > MOST_FIELDS || depth > DEEPEST) {
            throw new StreamCorruptedException("too many values");
        }
        List<Field> fields = new ArrayList<>();
        while (fields.size() < count) {
            fields.add(new Field(in.readUTF(), readValue(in, depth)));
        }
        return new Value.Group(fields);
    }

    private static Value readValue(DataInput in, int depth) throws IOException {
        return switch (in.readByte()) {
            case 'n' -> Value.of(in.readLong());
            case 'd' -> Value.of(Duration.ofNanos(in.readLong()));
            case 'o' -> Value.of(Octets.of(in.readUTF().getBytes(StandardCharsets.ISO_8859_1)));
            case 'g' -> readGroup(in, depth + 1);
            case 't' -> Value.of(in.readUTF());
            default -> throw new StreamCorruptedException("a value of no known type");
        };
    }

    static Octets encode(Settings settings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Field> fields = settings.entries().stream()
                .flatMap(entry -> entry.values().stream().map(value -> new Field(entry.name(), value)))
                .toList();
        try {
            write(new Value.Group(fields), new DataOutputStream(bytes));
        } catch (IOException tooLong) {
            throw new InputException(settings.location(), "a setting is too long for a remote link");
        }
        return Octets.of(bytes.toByteArray());
    }

    static Settings decode(Octets octets) throws IOException {
        Map<String, List<Value>> named = new LinkedHashMap<>();
        for (Field field : read(new DataInputStream(new ByteArrayInputStream(octets.toArray())))
                .fields()) {
            named.computeIfAbsent(field.name(), name -> new ArrayList<>()).add(field.value());
        }
        SourceLocation nowhere = Settings.NONE.location();
        return new Settings(
                nowhere,
                named.entrySet().stream()
                        .map(entry -> new Settings.Entry(entry.getKey(), entry.getValue(), nowhere))
                        .toList());
    }
}
