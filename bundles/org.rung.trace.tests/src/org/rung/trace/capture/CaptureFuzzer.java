package org.rung.trace.capture;

import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.protocol.Protocols;
import org.rung.trace.ladder.MessageText;

/** A Jazzer target: any octets are read as a capture, or refused with the declared error. */
public final class CaptureFuzzer {
    private CaptureFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Samples.Reading reading;
        try {
            reading = Samples.read(input);
        } catch (InputException declared) {
            return;
        }
        for (Dissector dissector : List.of(
                Dissector.ofAll(Optional.empty()),
                Dissector.ofOnly(Protocols.named("mtp3")),
                Dissector.ofOnly(Protocols.named("mtp2")))) {
            reading.only(Captured.Signal.class)
                    .flatMap(signal -> dissector.dissect(signal).stream())
                    .forEach(message ->
                            new MessageText("").append(new StringBuilder(), message.protocol(), message.transfer()));
        }
    }
}
