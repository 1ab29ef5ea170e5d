package org.rung.protocol.internal.coding;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.Defaults;
import org.rung.protocol.EncodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** The fields of a group that is being written, and its octets so far. A field that finds no place is an error. */
public final class Output {
    private final String subject;
    private final Value.Group given;
    private final List<Field> pending;
    private final List<Field> written;
    private final ByteArrayOutputStream octets = new ByteArrayOutputStream();

    public Output(String subject, Value.Group given) {
        this(subject, given, new ArrayList<>(given.fields()), new ArrayList<>());
    }

    private Output(String subject, Value.Group given, List<Field> pending, List<Field> written) {
        this.subject = subject;
        this.given = given;
        this.pending = pending;
        this.written = written;
    }

    /** Separate octets for fields of the same group. */
    public Output slice() {
        return new Output(subject, given, pending, written);
    }

    public Output inner(String name, Value value) {
        if (value instanceof Value.Group group) {
            return new Output(name, group);
        }
        throw problem(name + " must be a group of fields, not " + value);
    }

    public String subject() {
        return subject;
    }

    Value.Group given() {
        return given;
    }

    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    public boolean hasAny(List<FieldDefinition> members) {
        for (FieldDefinition member : members) {
            if (has(member.name())) {
                return true;
            }
        }
        return false;
    }

    public Optional<Value> take(String name) {
        int index = indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(pending.remove(index).value());
    }

    /** Takes every field that is one of {@code type}'s, in the order given. */
    public List<Field> takeAll(FieldType.Group type) {
        List<Field> taken = new ArrayList<>();
        for (Iterator<Field> fields = pending.iterator(); fields.hasNext(); ) {
            Field field = fields.next();
            if (type.member(field.name()).isPresent()) {
                taken.add(field);
                fields.remove();
            }
        }
        return taken;
    }

    /** Changes a group that is still to be written, if it is given. */
    public void amend(String name, UnaryOperator<Value.Group> change) {
        int index = indexOf(name);
        if (index >= 0 && pending.get(index).value() instanceof Value.Group group) {
            pending.set(index, new Field(name, change.apply(group)));
        }
    }

    void dropFields() {
        pending.clear();
    }

    private int indexOf(String name) {
        for (int i = 0; i < pending.size(); i++) {
            if (pending.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    private Value valueOf(FieldDefinition field) {
        int index = indexOf(field.name());
        return index < 0 ? Defaults.valueFor(field) : pending.remove(index).value();
    }

    public long number(FieldDefinition field) {
        Value value = valueOf(field);
        FieldType.Int range = (FieldType.Int) field.type();
        if (value instanceof Value.Int given && given.number() >= range.min() && given.number() <= range.max()) {
            written.add(new Field(field.name(), value));
            return given.number();
        }
        throw problem(field.name() + " must be a number from " + range.min() + " to " + range.max() + ", not " + value);
    }

    public String text(FieldDefinition field) {
        Value value = valueOf(field);
        if (!(value instanceof Value.Text text)) {
            throw problem(field.name() + " must be a text, not " + value);
        }
        FieldType.Text type = (FieldType.Text) field.type();
        for (char c : text.text().toCharArray()) {
            if (type.alphabet().isEmpty() ? c > 0xff : type.alphabet().indexOf(c) < 0) {
                throw problem(field.name() + " cannot hold the character '" + c + "'");
            }
        }
        if (text.text().length() > type.maxLength()) {
            throw problem(field.name() + " holds at most " + Names.count(type.maxLength(), "character"));
        }
        return text.text();
    }

    public Octets bytes(FieldDefinition field) {
        Value value = valueOf(field);
        if (!(value instanceof Value.Bytes bytes)) {
            throw problem(field.name() + " must be octets, not " + value);
        }
        int most = ((FieldType.Bytes) field.type()).maxLength();
        if (bytes.octets().length() > most) {
            throw problem(field.name() + " holds at most " + Names.count(most, "octet"));
        }
        return bytes.octets();
    }

    /** The number that was written last for a field of this group, given or by default; null if none was. */
    public Value written(String name) {
        for (int i = written.size() - 1; i >= 0; i--) {
            if (written.get(i).name().equals(name)) {
                return written.get(i).value();
            }
        }
        return null;
    }

    public void write(int octet) {
        octets.write(octet);
    }

    public void write(Octets more) {
        octets.writeBytes(more.toArray());
    }

    /** Writes a length octet and then the contents. */
    public void writeSized(String name, Octets contents) {
        if (contents.length() > Members.LONGEST) {
            throw problem(name + " takes " + contents.length() + " octets; the most is " + Members.LONGEST);
        }
        write(contents.length());
        write(contents);
    }

    public Octets octets() {
        return Octets.of(octets.toByteArray());
    }

    /** Writes a part as the whole of this group. */
    public Octets encode(Part part) {
        part.encode(this);
        requireAllPlaced();
        return octets();
    }

    public void requireAllPlaced() {
        if (!pending.isEmpty()) {
            throw problem("there is no place for " + pending.get(0) + ", given the other fields");
        }
    }

    public EncodeException problem(String problem) {
        return new EncodeException(subject + ": " + problem);
    }
}
