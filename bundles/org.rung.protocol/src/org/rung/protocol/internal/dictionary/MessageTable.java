package org.rung.protocol.internal.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.internal.coding.Contents;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Members;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.coding.Unknown;

/** The compiled messages of a dictionary: each is the header, the type, and a body. */
final class MessageTable {
    private record Entry(MessageDefinition definition, long code, Part body) {}

    private final String title;
    private final int typeOctets;
    private final Part header;
    private final FieldDefinition unknownCode;
    private final Entry unknown;
    private final Map<String, Entry> byName = new LinkedHashMap<>();
    private final Map<Long, Entry> byCode = new HashMap<>();

    MessageTable(String title, Family family, Entries entries, PartReader parts) {
        this.title = title;
        typeOctets = family.typeOctets();
        long largest = (1L << Byte.SIZE * typeOctets) - 1;
        List<Words> messages = entries.all("message");
        header = parts.layout("header", messages.get(0), new Scope("headerSpare"));
        for (Words words : messages) {
            String name = words.name();
            if (name.equals(Message.UNKNOWN) || name.equals(Message.MALFORMED)) {
                throw words.error("no message can be named " + name);
            }
            long code = words.number("the code", 0, largest);
            Description description = Description.read(name, words, entries);
            Part body = family.body(new MessageEntry(name, words, parts));
            Entry entry =
                    new Entry(define(name, description.title(), body.members(), description.unverified()), code, body);
            Entry rival = byCode.put(code, entry);
            if (rival != null) {
                throw words.error(
                        name + " has the same code as " + rival.definition().name());
            }
            byName.put(name, entry);
        }
        unknownCode = Unknown.code(largest);
        unknown = new Entry(
                define(Message.UNKNOWN, "Unknown message", List.of(unknownCode, Unknown.OCTETS), Optional.empty()),
                -1,
                Unknown.REST);
        byName.put(Message.UNKNOWN, unknown);
    }

    private MessageDefinition define(
            String name, String messageTitle, List<FieldDefinition> body, Optional<String> unverified) {
        List<FieldDefinition> members = new ArrayList<>(header.members());
        members.addAll(body);
        return new MessageDefinition(
                name, messageTitle, new FieldType.Group(Members.plus(members, Contents.SURPLUS), false), unverified);
    }

    List<MessageDefinition> definitions() {
        List<MessageDefinition> definitions = new ArrayList<>();
        for (Entry entry : byName.values()) {
            definitions.add(entry.definition());
        }
        return List.copyOf(definitions);
    }

    Optional<MessageDefinition> definition(String name) {
        Entry entry = byName.get(name);
        return entry == null ? Optional.empty() : Optional.of(entry.definition());
    }

    Decoded decode(Octets octets) throws DecodeException {
        Input in = new Input(octets, "the message");
        header.decode(in);
        int start = in.position();
        long code = 0;
        for (int i = 0; i < typeOctets; i++) {
            code = code << Byte.SIZE | in.octet("its type");
        }
        Entry entry = byCode.getOrDefault(code, unknown);
        if (entry == unknown) {
            in.add(unknownCode.name(), code, start);
        }
        entry.body().decode(in);
        Contents.keepSurplus(in);
        return new Decoded(new Message(entry.definition().name(), in.group()), in.defects());
    }

    Octets encode(Message message) {
        Entry entry = byName.get(message.type());
        if (entry == null) {
            throw new EncodeException(title + " has no message " + message.type());
        }
        Output out = new Output(message.type(), message.fields());
        header.encode(out);
        long code = entry == unknown ? out.number(unknownCode) : entry.code();
        for (int i = typeOctets - 1; i >= 0; i--) {
            out.write((int) (code >> Byte.SIZE * i));
        }
        entry.body().encode(out);
        out.write(out.bytes(Contents.SURPLUS));
        out.requireAllPlaced();
        return out.octets();
    }
}
