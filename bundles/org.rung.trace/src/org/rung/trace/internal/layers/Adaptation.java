package org.rung.trace.internal.layers;

import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.Octets;
import org.rung.trace.internal.file.Pcapng;

/** The layers that carry MTP3 messages over SCTP. */
enum Adaptation {
    M2UA(2, 2904, 6),
    M3UA(3, 2905, 1),
    M2PA(5, 3565, 11);

    private static final int COMMON_HEADER = 8;
    private static final int PARAMETER_HEADER = 4;
    private static final int DATA = 1;
    /** The common header, two sequence numbers and a priority octet. */
    private static final int M2PA_HEADER = 17;

    private static final int M3UA_PROTOCOL_DATA = 0x0210;
    private static final int M3UA_DRAFT_PROTOCOL_DATA = 0x0002;
    private static final int M3UA_LABEL = 12;
    private static final int M2UA_PROTOCOL_DATA = 0x0300;

    private final int payloadProtocol;
    private final int port;
    private final int transferClass;

    Adaptation(int payloadProtocol, int port, int transferClass) {
        this.payloadProtocol = payloadProtocol;
        this.port = port;
        this.transferClass = transferClass;
    }

    /** The layer that a chunk names, or else the one that is at home on either port. */
    static Optional<Adaptation> of(int payloadProtocol, int sourcePort, int destinationPort) {
        return Stream.of(values())
                .filter(layer -> layer.payloadProtocol == payloadProtocol)
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(layer -> layer.port == sourcePort || layer.port == destinationPort)
                        .findFirst());
    }

    void read(Octets message, Findings findings) {
        if (message.length() >= COMMON_HEADER && (message.get(2) != transferClass || message.get(3) != DATA)) {
            return;
        }
        int length = message.length() < COMMON_HEADER ? 0 : Numbers.word(message, 4);
        // Senders disagree on whether the padding of the last parameter counts.
        if (length < COMMON_HEADER || Pcapng.padded(length) != Pcapng.padded(message.length())) {
            findings.loss("an " + this + " message has a wrong length");
        } else if (this != M2PA) {
            parameters(message, findings);
        } else if (Math.min(length, message.length()) >= M2PA_HEADER) {
            findings.mtp3(message.slice(M2PA_HEADER, Math.min(length, message.length())));
        }
    }

    private void parameters(Octets message, Findings findings) {
        int at = COMMON_HEADER;
        while (at + PARAMETER_HEADER <= message.length()) {
            int tag = Numbers.half(message, at);
            int length = Numbers.half(message, at + 2);
            if (length < PARAMETER_HEADER || at + length > message.length()) {
                break;
            }
            Octets value = message.slice(at + PARAMETER_HEADER, at + length);
            if (tag == (this == M2UA ? M2UA_PROTOCOL_DATA : M3UA_DRAFT_PROTOCOL_DATA)) {
                findings.mtp3(value);
                return;
            }
            if (this == M3UA && tag == M3UA_PROTOCOL_DATA && value.length() >= M3UA_LABEL) {
                int serviceInformation = value.get(9) << 6 | (value.get(10) & 3) << 4 | value.get(8) & 0xf;
                findings.mtp3(
                        serviceInformation,
                        Numbers.word(value, 0),
                        Numbers.word(value, 4),
                        value.get(11),
                        value.from(M3UA_LABEL));
                return;
            }
            at += Pcapng.padded(length);
        }
        findings.loss("an " + this + " data message has no readable protocol data");
    }
}
