package org.rung.protocol.internal.dictionary;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.rung.core.InputException;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Defaults;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;

/** A Jazzer target: the input is a user's additions to a dictionary. */
public final class DictionaryFuzzer {
    private static final List<String> PROTOCOLS = List.of("isup", "iup", "qsig");

    private DictionaryFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.ISO_8859_1);
        for (String name : PROTOCOLS) {
            try {
                exercise(((DictionaryProtocol) Protocols.named(name)).withOverlay(Path.of("fuzz.dict"), text));
            } catch (InputException declared) {
                declared.location().orElseThrow();
            }
        }
    }

    private static void exercise(Protocol protocol) {
        for (MessageDefinition type : protocol.messages()) {
            try {
                Message usual = Defaults.complete(protocol, Message.of(type.name()));
                FieldTree.of(protocol, protocol.decode(protocol.encode(usual)).message());
            } catch (EncodeException | DecodeException declared) {
                Objects.requireNonNull(declared.getMessage());
            }
        }
    }
}
