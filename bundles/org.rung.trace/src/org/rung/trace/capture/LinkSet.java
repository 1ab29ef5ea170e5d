package org.rung.trace.capture;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Connection;
import org.rung.protocol.Protocol;
import org.rung.trace.internal.Recent;

/** Shows signalling links as level 3 knows them: each has a code, and it can go out of service. */
final class LinkSet {
    private static final int MOST_LINKS = 1024;
    private static final int TESTING = 1;
    private static final int STATUS_UNIT = 4;
    private static final int BUSY = 5;

    private static final class Link {
        private Connection connection = Connection.NONE;
        /** The latest message, while the link is in service. */
        private Optional<Captured.Signal> latest = Optional.empty();
    }

    private final Recent<String, Link> links = new Recent<>(MOST_LINKS, Link::new);

    static Connection link(long code) {
        return new Connection(code, "SLC " + code);
    }

    /** Empty for a signal unit, unless it is the status that takes its link out of service. */
    Optional<CapturedMessage> read(Captured.Signal signal, Protocol protocol) {
        Link link = links.get(signal.link());
        Octets octets = signal.octets();
        if (signal.layer() == Captured.Layer.MTP3) {
            if (link.connection.equals(Connection.NONE) && (octets.get(0) & 0xf) == TESTING) {
                link.connection = link(octets.get(4) >> 4);
            }
            link.latest = Optional.of(signal);
            return Optional.of(CapturedMessage.of(signal, protocol, octets, link.connection));
        }
        if (signal.layer() != Captured.Layer.MTP2 || octets.length() != STATUS_UNIT || (octets.get(3) & 7) == BUSY) {
            return Optional.empty();
        }
        Optional<Captured.Signal> latest = link.latest;
        link.latest = Optional.empty();
        return latest.filter(message -> message.direction().isPresent()).map(message -> {
            boolean sameWay = message.direction().equals(signal.direction());
            Captured.Signal status = new Captured.Signal(
                    signal.packet(),
                    signal.time(),
                    signal.link(),
                    signal.direction(),
                    signal.layer(),
                    sameWay ? message.from() : message.to(),
                    sameWay ? message.to() : message.from(),
                    octets);
            return CapturedMessage.of(status, protocol, octets.from(3), link.connection);
        });
    }
}
