package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** A window on the octets of a message, and the fields of the group that is being read from it. */
public final class Input {
    private static final Value[] SMALL_NUMBERS = new Value[256];

    static {
        for (int i = 0; i < SMALL_NUMBERS.length; i++) {
            SMALL_NUMBERS[i] = Value.of(i);
        }
    }

    private final Octets octets;
    private final int limit;
    private final String subject;
    private final List<Field> fields;
    private final List<String> defects;
    private int position;
    private int digitCount = -1;
    private int oddDigits;

    public Input(Octets octets, String subject) {
        this(octets, 0, octets.length(), subject, new ArrayList<>(), new ArrayList<>(0));
    }

    private Input(Octets octets, int from, int to, String subject, List<Field> fields, List<String> defects) {
        this.octets = octets;
        this.position = from;
        this.limit = to;
        this.subject = subject;
        this.fields = fields;
        this.defects = defects;
    }

    /** Some of the octets, whose fields go to the same group. */
    public Input slice(int from, int to) {
        return new Input(octets, from, to, subject, fields, defects);
    }

    /** Some of the octets, whose fields go to a group of their own. */
    public Input inner(String innerSubject, int from, int to) {
        return new Input(octets, from, to, innerSubject, new ArrayList<>(), defects);
    }

    public String subject() {
        return subject;
    }

    public int position() {
        return position;
    }

    public int limit() {
        return limit;
    }

    public int remaining() {
        return limit - position;
    }

    public void moveTo(int offset) {
        position = offset;
    }

    /** The next octet, or -1 at the end. */
    public int peek() {
        return position < limit ? octets.get(position) : -1;
    }

    public int octet(String what) throws DecodeException {
        require(1, what);
        return octets.get(position++);
    }

    public Octets take(int count, String what) throws DecodeException {
        require(count, what);
        position += count;
        return octets.slice(position - count, position);
    }

    public void require(int count, String what) throws DecodeException {
        if (count > remaining()) {
            throw problem(
                    remaining() == 0
                            ? subject + " ends before " + what
                            : what + " needs " + Names.count(count, "octet") + ", but only " + remaining() + " remain");
        }
    }

    public void requireEnd() throws DecodeException {
        if (remaining() > 0) {
            throw problem(surplus());
        }
    }

    String surplus() {
        return subject + " has " + Names.count(remaining(), "octet") + " too many";
    }

    public DecodeException problem(String problem) {
        return new DecodeException(position, problem);
    }

    /** Adds a field that was read from {@code start} up to the present position. */
    public void add(String name, Value value, int start) {
        fields.add(new Field(name, value, start, position - start));
    }

    public void add(String name, long number, int start) {
        add(name, number >= 0 && number < SMALL_NUMBERS.length ? SMALL_NUMBERS[(int) number] : Value.of(number), start);
    }

    /** Adds a number that must lie in the range of its field. */
    public void addChecked(FieldDefinition field, long number, int start) throws DecodeException {
        FieldType.Int range = (FieldType.Int) field.type();
        if (number < range.min() || number > range.max()) {
            throw new DecodeException(
                    start, field.name() + " is " + number + ", not from " + range.min() + " to " + range.max());
        }
        add(field.name(), number, start);
    }

    /** Adds all that remains as one field. */
    public void addRest(String name) {
        int start = position;
        position = limit;
        add(name, Value.of(octets.slice(start, limit)), start);
    }

    public boolean has(String name) {
        return valueOf(name) != null;
    }

    /** The value that was read last for a field of this group, or null. */
    public Value valueOf(String name) {
        for (int i = fields.size() - 1; i >= 0; i--) {
            if (fields.get(i).name().equals(name)) {
                return fields.get(i).value();
            }
        }
        return null;
    }

    public Value.Group group() {
        return new Value.Group(fields);
    }

    void forgetFields() {
        fields.clear();
    }

    public void defect(String defect) {
        if (!defects.contains(defect)) {
            defects.add(defect);
        }
    }

    public List<String> defects() {
        return List.copyOf(defects);
    }

    void announceDigits(int count) {
        digitCount = count;
    }

    void announceOdd(int odd) {
        oddDigits = odd;
    }

    /** How many digits follow, by the count or the odd/even indicator that came before. */
    int digitsAhead() {
        return digitCount >= 0 ? digitCount : 2 * remaining() - oddDigits;
    }
}
