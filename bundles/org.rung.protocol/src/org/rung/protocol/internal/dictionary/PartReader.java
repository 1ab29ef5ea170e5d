package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.FieldType.NamedValue;
import org.rung.protocol.Value;
import org.rung.protocol.internal.ber.BerInteger;
import org.rung.protocol.internal.ber.BerTree;
import org.rung.protocol.internal.ber.Flags;
import org.rung.protocol.internal.ber.Tagged;
import org.rung.protocol.internal.coding.Choice;
import org.rung.protocol.internal.coding.Conditional;
import org.rung.protocol.internal.coding.Digits;
import org.rung.protocol.internal.coding.Nested;
import org.rung.protocol.internal.coding.OctetString;
import org.rung.protocol.internal.coding.OptionalPart;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.coding.Repeated;
import org.rung.protocol.internal.coding.Series;

/** Compiles the lines that say how octets are laid out. */
final class PartReader {
    private static final List<String> KEYWORDS = List.of(
            "octet",
            "octets",
            "bcd",
            "bytes",
            "text",
            "use",
            "optional",
            "repeated",
            "when",
            "group",
            "elements",
            "tag",
            "choice",
            "integer",
            "flags",
            "tree",
            "operationValue",
            "errorValue");
    private static final int MAX_DEPTH = 60;
    private static final int MAX_PARTS = 50_000;
    private static final int LONGEST_STRING = 4096;

    private final Entries entries;
    private final ElementReader elements;
    private final OperationReader operations;
    private int depth;
    private int count;

    PartReader(Entries entries) {
        this.entries = entries;
        this.elements = new ElementReader(entries, this);
        this.operations = new OperationReader(entries, this);
    }

    ElementReader elements() {
        return elements;
    }

    OperationReader operations() {
        return operations;
    }

    /** The part on the rest of a line, or else the parts on the lines under it. */
    Part body(Words words, Scope scope) {
        if (words.hasMore()) {
            return part(words, scope);
        }
        List<Part> parts = new ArrayList<>();
        for (Line line : words.children()) {
            parts.add(part(new Words(line, 0), scope));
        }
        return Series.of(parts);
    }

    private Part part(Words words, Scope scope) {
        if (++depth > MAX_DEPTH) {
            throw words.error("parts are nested more than " + MAX_DEPTH + " deep; does one contain itself?");
        }
        if (++count > MAX_PARTS) {
            throw words.error("the dictionary has more than " + MAX_PARTS + " parts");
        }
        String keyword = words.next("a part");
        Part part =
                switch (keyword) {
                    case "octet" -> new OctetReader(entries, scope).octet(words);
                    case "octets" -> new OctetReader(entries, scope).octets(words);
                    case "bcd" -> digits(words, scope);
                    case "bytes", "text" -> string(keyword.equals("text"), words, scope);
                    case "use" -> use(words, scope);
                    case "optional" -> new OptionalPart(body(words, scope));
                    case "repeated" -> repeated(words, scope);
                    case "when" -> conditional(words, scope);
                    case "group" -> group(words, scope);
                    case "elements" -> elements.embedded(words);
                    case "tag" -> new Tagged((int) words.number("the tag", 1, 0xfe), body(words, scope));
                    case "choice" -> choice(words, scope);
                    case "integer" -> integer(words, scope);
                    case "flags" -> flags(words);
                    case "tree" -> tree(words, scope);
                    case "operationValue" -> operations.operationPart(words);
                    case "errorValue" -> operations.errorPart(words);
                    default -> throw words.unknown("part", keyword, KEYWORDS);
                };
        depth--;
        return part;
    }

    private Description describe(Words words) {
        return Description.read(words.name(), words, entries);
    }

    private Part digits(Words words, Scope scope) {
        FieldDefinition digits = Description.read(Digits.NAME, words, entries).digits();
        boolean mayEnd = words.accept("endOfPulsing");
        words.endLeaf();
        return new Digits(scope.declare(digits, words), mayEnd);
    }

    private Part string(boolean text, Words words, Scope scope) {
        Description field = describe(words);
        words.endLeaf();
        Words.Range length = field.limits(0, LONGEST_STRING);
        FieldDefinition definition = text ? field.text("one character an octet", length) : field.bytes(length);
        return new OctetString(scope.declare(definition, words), (int) length.low(), (int) length.high());
    }

    private Part use(Words words, Scope scope) {
        String name = words.name();
        words.endLeaf();
        return layout(name, words, scope);
    }

    Part layout(String name, Words reference, Scope scope) {
        Words layout = entries.find("layout", name, reference);
        layout.name();
        return body(layout, scope);
    }

    private Part repeated(Words words, Scope scope) {
        Part part = body(words, scope);
        if (part.members().size() != 1 && !part.type().choice()) {
            throw words.error("only a single field, a group or a choice of them can be repeated");
        }
        return new Repeated(part);
    }

    private Part conditional(Words words, Scope scope) {
        String field = words.name();
        FieldType.Int type = scope.number(field, words);
        if (!words.accept("=")) {
            throw words.error("'=' is missing after " + field);
        }
        List<Value> values = new ArrayList<>();
        for (String value : words.next("a value").split(",", -1)) {
            values.add(Description.valueOf(value, type, words));
        }
        return new Conditional(field, values, branch(words, scope));
    }

    private Part branch(Words words, Scope scope) {
        Set<String> earlier = scope.names();
        Part part = body(words, scope);
        scope.keepOnly(earlier);
        return part;
    }

    private Part group(Words words, Scope scope) {
        Description group = describe(words);
        Part part = body(words, new Scope());
        return new Nested(scope.declare(group.group("", part.type(), Presence.MANDATORY), words), part);
    }

    private Part choice(Words words, Scope scope) {
        Optional<Description> selector = words.hasMore() ? Optional.of(describe(words)) : Optional.empty();
        words.end();
        List<NamedValue> names = new ArrayList<>();
        List<Part> alternatives = new ArrayList<>();
        for (Line line : words.children()) {
            Words alternative = new Words(line, 0);
            if (selector.isPresent()) {
                names.add(entries.value(alternative));
            }
            alternatives.add(branch(alternative, scope));
        }
        if (alternatives.isEmpty()) {
            throw words.error("a choice needs alternatives on the lines under it");
        }
        return Choice.of(
                selector.map(field -> scope.declare(field.number("the tag", 0, 0xff, names), words)), alternatives);
    }

    private Part integer(Words words, Scope scope) {
        Description field = describe(words);
        return new BerInteger(scope.declare(
                field.number("integer", Integer.MIN_VALUE, Integer.MAX_VALUE, entries.values(words)), words));
    }

    private Part flags(Words words) {
        List<NamedValue> bits = entries.values(words);
        for (NamedValue bit : bits) {
            words.number(Long.toString(bit.number()), "a bit", 0, Integer.SIZE - 1);
        }
        return Flags.of(bits);
    }

    private Part tree(Words words, Scope scope) {
        Description field = describe(words);
        words.endLeaf();
        return new BerTree(scope.declare(field.group("any values", FieldType.Group.EMPTY, Presence.MANDATORY), words));
    }
}
