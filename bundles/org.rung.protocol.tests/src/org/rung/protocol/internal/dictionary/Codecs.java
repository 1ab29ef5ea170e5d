package org.rung.protocol.internal.dictionary;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.Defaults;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;
import org.rung.testing.Checkout;

/** Shorthand for the tests of the codecs. */
public final class Codecs {
    private Codecs() {}

    public static Decoded decode(Protocol protocol, String hex) {
        return assertDoesNotThrow(() -> protocol.decode(Octets.parse(hex)));
    }

    /** The message, which must have no defect and must encode to the same octets. */
    public static Message exact(Protocol protocol, String hex) {
        Decoded decoded = decode(protocol, hex);
        assertEquals(List.of(), decoded.defects());
        assertEquals(Octets.parse(hex), protocol.encode(decoded.message()));
        return decoded.message();
    }

    public static String error(Protocol protocol, String hex) {
        return assertThrows(DecodeException.class, () -> protocol.decode(Octets.parse(hex)))
                .getMessage();
    }

    public static String hex(Protocol protocol, Message message) {
        return protocol.encode(Defaults.complete(protocol, message)).toString();
    }

    public static String at(Message message, String path) {
        return message.fields().find(path).map(Value::plain).orElse("absent");
    }

    public static List<Component> components(Protocol protocol, Message message) {
        return protocol.operations().orElseThrow().componentsOf(message);
    }

    /** The rows of a table of samples, without its remark and its header. */
    public static List<List<String>> samples(String name) throws IOException {
        return Files.readAllLines(Checkout.shared("samples/" + name)).stream()
                .skip(2)
                .map(row -> List.of(row.split("\t")))
                .toList();
    }
}
