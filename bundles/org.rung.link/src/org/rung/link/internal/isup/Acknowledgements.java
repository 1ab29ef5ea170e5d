package org.rung.link.internal.isup;

import java.util.Map;
import java.util.Optional;
import org.rung.protocol.Message;

/** Which ISUP message acknowledges which. */
public final class Acknowledgements {
    private static final Map<String, String> TYPES =
            Map.of("REL", "RLC", "RSC", "RLC", "BLO", "BLA", "UBL", "UBA", "GRS", "GRA", "CGB", "CGBA", "CGU", "CGUA");

    private Acknowledgements() {}

    /** The acknowledgement that accepts all of a request; empty if the message needs none. */
    public static Optional<Message> of(Message request) {
        return Optional.ofNullable(TYPES.get(request.type())).map(type -> switch (type) {
            case "CGBA", "CGUA" -> new Message(type, request.fields());
            case "GRA" ->
                Message.of(type).with("cic", Circuits.of(request)).with("rangeAndStatus.range", Spans.range(request));
            default -> Message.of(type).with("cic", Circuits.of(request));
        });
    }
}
