package org.rung.protocol.internal.dictionary;

import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.EncodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Value;

/** A Jazzer target. Its argument names the protocol. */
public final class CodecFuzzer {
    private static Protocol target;

    private CodecFuzzer() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = Protocols.named(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        check(target, Octets.of(input));
    }

    /** Octets are refused with the declared error, or they can be shown; and if they have no defect they survive encoding. */
    static void check(Protocol protocol, Octets octets) {
        Decoded decoded;
        try {
            decoded = protocol.decode(octets);
        } catch (DecodeException declared) {
            return;
        }
        Message message = decoded.message();
        FieldTree.of(protocol, message);
        FieldTree.keyValues(protocol, message);
        protocol.operations().ifPresent(operations -> operations.componentsOf(message));
        requireWithin(message.fields(), 0, octets.length(), octets);
        try {
            Decoded again = protocol.decode(protocol.encode(message));
            if (decoded.defects().isEmpty() && !again.equals(decoded)) {
                throw new AssertionError(octets + " was " + decoded + ", and after encoding " + again);
            }
        } catch (EncodeException | DecodeException refused) {
            if (decoded.defects().isEmpty()) {
                throw new AssertionError(octets + " has no defect but cannot be written and read again", refused);
            }
        }
    }

    private static void requireWithin(Value.Group group, int from, int to, Octets octets) {
        for (Field field : group.fields()) {
            int end = field.offset() + field.length();
            if (field.offset() < from || field.length() < 0 || end > to) {
                throw new AssertionError(field + " lies outside its group in " + octets);
            }
            if (field.value() instanceof Value.Group inner) {
                requireWithin(inner, field.offset(), end, octets);
            }
        }
    }
}
