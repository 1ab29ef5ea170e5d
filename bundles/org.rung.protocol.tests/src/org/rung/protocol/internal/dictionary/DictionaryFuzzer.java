package org.rung.protocol.internal.dictionary;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Defaults;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Protocol;
import org.rung.protocol.internal.coding.InformationElements;
import org.rung.protocol.internal.coding.Part;

/** A Jazzer target: the input is a user's additions to a dictionary, and then a message in the protocol that they give. */
public final class DictionaryFuzzer {
    private static final DictionaryProtocol BASE =
            new DictionaryProtocol("small", "Small", new AnyBody(), "dictionary/small.dict");

    private DictionaryFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Protocol protocol;
        try {
            protocol = BASE.withOverlay(Path.of("fuzz.dict"), new String(input, StandardCharsets.ISO_8859_1));
        } catch (InputException declared) {
            declared.location().orElseThrow();
            return;
        }
        for (MessageDefinition type : protocol.messages()) {
            try {
                Octets usual = protocol.encode(Defaults.complete(protocol, Message.of(type.name())));
                FieldTree.of(protocol, protocol.decode(usual).message());
                protocol.encode(protocol.decode(usual.slice(0, 2).concat(Octets.of(input)))
                        .message());
            } catch (EncodeException | DecodeException declared) {
                Objects.requireNonNull(declared.getMessage());
            }
        }
    }

    private static final class AnyBody implements Family {
        @Override
        public String elementNoun() {
            return "element";
        }

        @Override
        public Part body(MessageEntry message) {
            return message.isMarked("plain")
                    ? message.layout()
                    : new InformationElements(
                            List.of(),
                            message.lists(elementNoun(), List.of("optional")).getOrDefault("optional", List.of()));
        }
    }
}
