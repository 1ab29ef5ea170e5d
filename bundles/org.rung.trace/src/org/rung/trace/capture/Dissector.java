package org.rung.trace.capture;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.rung.core.Octets;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.trace.internal.Recent;

/** Reads the signals of one capture as messages. Fill that only repeats the signal unit before it is passed over. */
public final class Dissector {
    private static final int MOST_SENDERS = 1024;
    private static final int LONGEST_UNIT_WITHOUT_MESSAGE = 5;

    private record Sender(String link, String side) {}

    private final List<Carriage> carriages;
    private final Map<Carriage, Protocol> protocols = new IdentityHashMap<>();
    private final Recent<Sender, AtomicReference<Octets>> latestUnits =
            new Recent<>(MOST_SENDERS, AtomicReference::new);

    private Dissector(List<Carriage> carriages, Optional<Protocol> chosen) {
        this.carriages = carriages;
        chosen.ifPresent(protocol -> protocols.put(Carriage.of(protocol), protocol));
    }

    /** Reads every message once, at its highest layer. A {@code variant}, such as QSIG, replaces the usual protocol. */
    public static Dissector ofAll(Optional<Protocol> variant) {
        return new Dissector(Carriage.ALL, variant);
    }

    /** Reads one protocol and passes over the others. */
    public static Dissector ofOnly(Protocol protocol) {
        return new Dissector(List.of(Carriage.of(protocol)), Optional.of(protocol));
    }

    public Optional<CapturedMessage> dissect(Captured.Signal signal) {
        for (Carriage carriage : carriages) {
            if (carriage.carries(signal)) {
                return signal.layer() == Captured.Layer.MTP2 && !isNews(signal)
                        ? Optional.empty()
                        : Optional.of(read(carriage, signal));
            }
        }
        return Optional.empty();
    }

    private boolean isNews(Captured.Signal unit) {
        boolean repeated = unit.octets()
                .equals(latestUnits.get(new Sender(unit.link(), unit.from())).getAndSet(unit.octets()));
        return unit.octets().length() > LONGEST_UNIT_WITHOUT_MESSAGE ? carriages.size() == 1 : !repeated;
    }

    private CapturedMessage read(Carriage carriage, Captured.Signal signal) {
        Protocol protocol = protocols.computeIfAbsent(carriage, usual -> Protocols.named(usual.usual()));
        Octets octets = signal.octets().from(carriage.offset());
        Connection connection = carriage.connection(signal, octets);
        Transfer decoded =
                Transfer.decode(protocol, signal.direction().orElse(Direction.RECEIVED), octets, message -> connection);
        return new CapturedMessage(
                signal,
                protocol,
                new Transfer(decoded.direction(), connection, octets, decoded.message(), decoded.defects()));
    }
}
