package org.rung.protocol.internal.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Decoded;
import org.rung.protocol.Defaults;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Kind;
import org.rung.protocol.Operations.Operation;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Value;

class RoundTripTest {
    private static final String SEED = "763";
    private static final List<Protocol> PROTOCOLS = Stream.of("isup", "ukisup", "iup", "dss1", "qsig")
            .map(Protocols::named)
            .toList();

    @Property(seed = SEED, tries = 12)
    void everyMessageKeepsItsValuesAndItsOctets(@ForAll long seed) throws DecodeException {
        for (Protocol protocol : PROTOCOLS) {
            Specimens specimens = new Specimens(protocol, seed);
            for (MessageDefinition type : protocol.messages()) {
                assertSurvives(protocol, specimens.of(type));
            }
        }
    }

    @Property(seed = SEED, tries = 25)
    void everyArgumentAndResultKeepsItsValuesAndItsOctets(@ForAll long seed) throws DecodeException {
        for (Protocol protocol : PROTOCOLS) {
            Specimens specimens = new Specimens(protocol, seed);
            for (Operation operation :
                    protocol.operations().map(Operations::all).orElse(List.of())) {
                assertSurvives(protocol, specimens.of(operation, Kind.INVOKE));
                if (operation.result().isPresent()) {
                    assertSurvives(protocol, specimens.of(operation, Kind.RESULT));
                }
            }
        }
    }

    @Property(seed = SEED, tries = 4)
    void damagedMessagesAreRefusedOrReadStably(@ForAll long seed) {
        Random random = new Random(seed);
        for (Protocol protocol : PROTOCOLS) {
            for (MessageDefinition type : protocol.messages()) {
                byte[] whole =
                        protocol.encode(new Specimens(protocol, seed).of(type)).toArray();
                for (int i = 0; i < whole.length; i++) {
                    byte[] damaged = whole.clone();
                    damaged[i] = (byte) random.nextInt();
                    CodecFuzzer.check(protocol, Octets.of(damaged));
                    CodecFuzzer.check(protocol, Octets.of(whole, 0, i));
                }
            }
        }
    }

    /** The specimens keep only what is valid, so this shows that each element can be reached at all. */
    @Test
    void everyElementIsValidWithItsDefaults() throws DecodeException {
        for (Protocol protocol : PROTOCOLS) {
            for (MessageDefinition type : protocol.messages()) {
                Message bare = Defaults.complete(protocol, Message.of(type.name()));
                for (FieldDefinition element : type.fields().members()) {
                    if (element.coding().contains(" 0x")
                            && !element.name().equals("facility")
                            && !type.name().equals("FACILITY")) {
                        assertSurvives(protocol, bare.with(element.name(), Defaults.valueFor(element)));
                    }
                }
            }
        }
    }

    private static void assertSurvives(Protocol protocol, Message message) throws DecodeException {
        Octets octets = protocol.encode(message);
        Decoded decoded = protocol.decode(octets);
        assertEquals(List.of(), decoded.defects(), message::toString);
        assertEquals(message.type(), decoded.message().type());
        assertHolds(message.fields(), decoded.message().fields(), decoded.message());
        assertEquals(octets, protocol.encode(decoded.message()), message::toString);
    }

    /** Fields that only some forms have get their defaults when they are written, so more may come back than was given. */
    private static void assertHolds(Value.Group given, Value.Group read, Message whole) {
        for (Field field : given.fields()) {
            if (field.value() instanceof Value.Group inner) {
                assertHolds(
                        inner, read.group(field.name()).orElseGet(() -> fail(field + " is not in " + whole)), whole);
            } else {
                assertEquals(Optional.of(field.value()), read.find(field.name()), () -> field + " in " + whole);
            }
        }
    }
}
