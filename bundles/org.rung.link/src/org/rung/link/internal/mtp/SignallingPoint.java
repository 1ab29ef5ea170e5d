package org.rung.link.internal.mtp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.protocol.internal.mtp.Msu;

/** The message transfer part as a user part sees it: the way to one adjacent signalling point. */
public interface SignallingPoint extends AutoCloseable {
    /** What a link of a bed may set. */
    List<Setting> SETTINGS = Stream.concat(
                    Address.SETTINGS.stream(), Arrays.stream(MtpTimer.values()).map(MtpTimer::setting))
            .toList();

    /** Only {@link #frame} is ever called from inside {@link SignallingPoint#send}. */
    interface User extends LinkObserver {
        /** A message of any user part from the peer to this point. */
        void received(Msu message);

        default void available() {}

        /** The peer is lost, or was not reached in time. Said once for each outage; the links go on trying. */
        default void unavailable(String reason) {}
    }

    /**
     * A signalling point, not yet open, whose links are these lines.
     *
     * @throws org.rung.core.InputException if the settings are unusable
     */
    static SignallingPoint of(List<Line> lines, Scheduler scheduler) {
        List<Line> adapted = lines.stream()
                .filter(line -> line.transport().capabilities().contains(Transport.Capability.MTP3_USER))
                .toList();
        if (adapted.isEmpty()) {
            return new LinkSet(lines, scheduler, LinkSet.Tap.NONE);
        }
        if (lines.size() > 1) {
            throw new InputException(
                    adapted.get(0).settings().location(),
                    "link " + adapted.get(0).name() + " has no level 2, so it must be the only link to its party");
        }
        return new AdaptedLink(lines.get(0), scheduler);
    }

    /** The settings of one end of a link in a built-in bed. */
    static Settings wiring(int pointCode, int peerPointCode, int linkCode) {
        return Address.settings(pointCode, peerPointCode, linkCode);
    }

    Address address();

    /** @throws LinkException if a transport cannot be opened */
    void open(User user);

    boolean isAvailable();

    /** Why the links that carry no traffic do not, if there are any. */
    Optional<String> trouble();

    /**
     * Sends what follows the routing label. Messages with the same low four bits of {@code sls} keep their order. While
     * no link is available they are discarded.
     *
     * @throws LinkException if the data is too long for an MSU
     */
    void send(int service, int sls, Octets data);

    @Override
    void close();
}
