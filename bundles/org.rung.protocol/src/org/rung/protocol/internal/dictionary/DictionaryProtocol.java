package org.rung.protocol.internal.dictionary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.core.TextFiles;
import org.rung.protocol.CallState;
import org.rung.protocol.ConnectionKind;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.FieldType;
import org.rung.protocol.FieldType.NamedValue;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;

/** A protocol that is compiled from dictionary files. */
public final class DictionaryProtocol implements Protocol {
    private final String name;
    private final String title;
    private final Family family;
    private final Dictionary dictionary;
    private final MessageTable table;
    private final List<MessageDefinition> messages;
    private final List<ConnectionKind> connectionKinds;
    private final Optional<Operations> operations;
    private final List<CallState> callStates;

    /** @param resource the dictionary, from the package {@code internal}: {@code isup/isup.dict} */
    public DictionaryProtocol(String name, String title, Family family, String resource) {
        this(name, title, family, Dictionary.builtIn(resource));
    }

    private DictionaryProtocol(String name, String title, Family family, Dictionary dictionary) {
        this.name = name;
        this.title = title;
        this.family = family;
        this.dictionary = dictionary;
        Entries entries = new Entries(dictionary);
        PartReader parts = new PartReader(entries);
        table = new MessageTable(title, family, entries, parts);
        messages = table.definitions();
        connectionKinds = readConnectionKinds(entries);
        operations = family.operations(messages, parts.operations().operations());
        callStates = readCallStates(entries);
        entries.requireAdditionsUsed();
    }

    private static List<ConnectionKind> readConnectionKinds(Entries entries) {
        List<ConnectionKind> kinds = new ArrayList<>();
        for (Words words : entries.all("connection")) {
            kinds.add(new ConnectionKind(
                    words.name(), words.text("the title"), words.text().orElse("")));
            words.endLeaf();
        }
        return List.copyOf(kinds);
    }

    /** State 3 with the letter U is both U3 and U03, since standards differ. */
    private List<CallState> readCallStates(Entries entries) {
        List<CallState> states = new ArrayList<>();
        for (Words words : entries.all("states")) {
            String letter = words.name();
            String side = words.text().orElse("");
            FieldType.Int known = new FieldType.Int(0, Byte.MAX_VALUE, entries.table("callState", words));
            while (words.hasMore()) {
                long number = words.number("a state", known.min(), known.max());
                String stateTitle =
                        known.meaningOf(number).map(NamedValue::title).orElse("");
                for (String padding : number < 10 ? List.of("", "0") : List.of("")) {
                    family.callState(letter + padding + number, stateTitle, side, number)
                            .ifPresent(states::add);
                }
            }
        }
        return List.copyOf(states);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String elementNoun() {
        return family.elementNoun();
    }

    @Override
    public List<MessageDefinition> messages() {
        return messages;
    }

    @Override
    public Optional<MessageDefinition> message(String type) {
        return table.definition(type);
    }

    @Override
    public List<ConnectionKind> connectionKinds() {
        return connectionKinds;
    }

    @Override
    public Decoded decode(Octets octets) throws DecodeException {
        return table.decode(octets);
    }

    @Override
    public Octets encode(Message message) {
        return table.encode(message);
    }

    @Override
    public Optional<Operations> operations() {
        return operations;
    }

    @Override
    public List<CallState> callStates() {
        return callStates;
    }

    @Override
    public Protocol withOverlay(Path file) {
        return withOverlay(file, TextFiles.read(file));
    }

    Protocol withOverlay(Path file, String text) {
        return new DictionaryProtocol(name, title, family, dictionary.withOverlay(file, text));
    }

    @Override
    public Protocol withCode(String item, Value code) {
        String written = code.plain().strip();
        Dictionary changed = dictionary.withCode(item, written);
        try {
            return new DictionaryProtocol(name, title, family, changed);
        } catch (InputException unusable) {
            throw new InputException(item + " cannot have the code " + code + ": " + unusable.problem());
        }
    }
}
