package org.rung.trace.capture;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.rung.core.Octets;
import org.rung.protocol.Connection;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.trace.internal.Recent;

/** Reads the signals of one capture as messages. */
public final class Dissector {
    private static final int MOST_SENDERS = 1024;
    private static final int LONGEST_UNIT_WITHOUT_MESSAGE = 5;

    private record Sender(String link, String side) {}

    private final List<Carriage> carriages;
    private final Map<Carriage, Protocol> protocols = new IdentityHashMap<>();
    private final Recent<Sender, AtomicReference<Octets>> latestUnits =
            new Recent<>(MOST_SENDERS, AtomicReference::new);

    private final LinkSet linkSet = new LinkSet();

    private Dissector(List<Carriage> carriages, Optional<Protocol> chosen) {
        this.carriages = carriages;
        chosen.ifPresent(protocol -> protocols.put(Carriage.of(protocol), protocol));
    }

    /** Reads each message at its highest layer, and fill once. A {@code variant}, such as QSIG, replaces the usual protocol. */
    public static Dissector ofAll(Optional<Protocol> variant) {
        return new Dissector(Carriage.ALL, variant);
    }

    /** Reads one protocol and passes over the others. */
    public static Dissector ofOnly(Protocol protocol) {
        return new Dissector(List.of(Carriage.of(protocol)), Optional.of(protocol));
    }

    /** The connection that the messages of a protocol have if they carry this number. */
    public static Optional<Connection> numbered(Protocol protocol, long number) {
        return Carriage.of(protocol).numbered(number);
    }

    /** Whether a type of message tells what a person did, such as answering or hanging up. */
    public static boolean comesFromPerson(Protocol protocol, String type) {
        return Carriage.of(protocol).fromPeople().contains(type);
    }

    public Optional<CapturedMessage> dissect(Captured.Signal signal) {
        if (carriages.size() == 1 && carriages.get(0) == Carriage.MTP3) {
            return linkSet.read(signal, protocols.get(Carriage.MTP3));
        }
        for (Carriage carriage : carriages) {
            if (carriage.carries(signal)) {
                return signal.layer() == Captured.Layer.MTP2
                        ? unit(carriage, signal)
                        : Optional.of(read(carriage, signal));
            }
        }
        return Optional.empty();
    }

    private Optional<CapturedMessage> unit(Carriage carriage, Captured.Signal unit) {
        boolean fill = unit.octets().length() <= LONGEST_UNIT_WITHOUT_MESSAGE;
        boolean again = unit.octets()
                .equals(latestUnits.get(new Sender(unit.link(), unit.from())).getAndSet(unit.octets()));
        if (carriages.size() > 1 && (again || !fill)) {
            return Optional.empty();
        }
        CapturedMessage message = read(carriage, unit);
        return Optional.of(new CapturedMessage(unit, message.protocol(), message.transfer(), fill && again));
    }

    private CapturedMessage read(Carriage carriage, Captured.Signal signal) {
        Protocol protocol = protocols.computeIfAbsent(carriage, usual -> Protocols.named(usual.usual()));
        Octets octets = signal.octets().from(carriage.offset());
        return CapturedMessage.of(signal, protocol, octets, carriage.connection(signal, octets));
    }
}
