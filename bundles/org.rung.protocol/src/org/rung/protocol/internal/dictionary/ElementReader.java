package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.internal.coding.Contents;
import org.rung.protocol.internal.coding.Element;
import org.rung.protocol.internal.coding.InformationElements;
import org.rung.protocol.internal.coding.Part;

/** Compiles parameters and information elements, each once, and the lists of them that messages have. */
final class ElementReader {
    private static final String ELEMENT = "element";

    private final Entries entries;
    private final PartReader parts;
    private final Map<String, Element> compiled = new HashMap<>();

    ElementReader(Entries entries, PartReader parts) {
        this.entries = entries;
        this.parts = parts;
    }

    Part embedded(Words words) {
        List<Element> elements = new ArrayList<>();
        readNames(ELEMENT, words, elements, new HashMap<>());
        return new Contents(new InformationElements(List.of(), elements));
    }

    /** The lists under a message, by the word that starts their lines. A list that no line starts is left out. */
    Map<String, List<Element>> lists(String kind, Words message, List<String> keywords) {
        message.end();
        Map<String, List<Element>> lists = new HashMap<>();
        Map<Integer, Element> byCode = new HashMap<>();
        for (Line line : message.children()) {
            Words words = new Words(line, 1);
            if (!keywords.contains(line.word(0))) {
                throw words.unknown("list", line.word(0), keywords);
            }
            lists.putIfAbsent(line.word(0), new ArrayList<>());
            readNames(kind, words, lists.get(line.word(0)), byCode);
        }
        return lists;
    }

    private void readNames(String kind, Words words, List<Element> elements, Map<Integer, Element> byCode) {
        while (words.hasMore()) {
            Element element = element(kind, words.name(), words);
            Element rival = byCode.put(element.code(), element);
            if (rival != null) {
                throw words.error(
                        rival == element
                                ? element.name() + " is listed already"
                                : element.name() + " has the same code as " + rival.name());
            }
            elements.add(element);
        }
        for (Line line : words.children()) {
            readNames(kind, new Words(line, 0), elements, byCode);
        }
    }

    private Element element(String kind, String name, Words reference) {
        String key = Dictionary.key(kind, name);
        Element element = compiled.get(key);
        if (element == null) {
            element = compile(kind, entries.find(kind, name, reference));
            compiled.put(key, element);
        }
        return element;
    }

    private Element compile(String kind, Words words) {
        String name = words.name();
        String written = words.next("the code");
        int colon = kind.equals(ELEMENT) ? written.indexOf(':') : -1;
        long codeset = colon < 0 ? 0 : words.number(written.substring(0, colon), "the codeset", 0, 7);
        long code = words.number(written.substring(colon + 1), "the code", kind.equals(ELEMENT) ? 0 : 1, 0xff);
        Description description = Description.read(name, words, entries);
        Presence presence = words.accept("repeatable") ? Presence.REPEATABLE : Presence.OPTIONAL;
        boolean anywhere = words.accept("anywhere");
        Contents contents = new Contents(parts.body(words, new Scope()));
        StringBuilder coding =
                new StringBuilder(kind).append(" 0x").append(HexFormat.of().toHexDigits((byte) code));
        if (codeset > 0) {
            coding.append(" in codeset ").append(codeset);
        }
        FieldDefinition definition = description.group(coding.toString(), contents.type(), presence);
        return new Element(definition, (int) (codeset << Byte.SIZE | code), anywhere, contents);
    }
}
