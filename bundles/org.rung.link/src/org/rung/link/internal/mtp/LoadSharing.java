package org.rung.link.internal.mtp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.rung.protocol.internal.mtp.Msu;

/** Which link carries each signalling link selection, and the traffic that waits while a selection moves. */
final class LoadSharing {
    /** Per selection. A diversion lasts two seconds at most, so only a flood comes near it. */
    private static final int MOST_HELD = 5_000;

    /** The traffic of one signalling link selection. */
    final class Share {
        private final int sls;
        private final Deque<Msu> held = new ArrayDeque<>();
        private SignallingLink carrier;
        private boolean moving;

        private Share(int sls) {
            this.sls = sls;
        }

        SignallingLink home() {
            return links.get(sls % links.size());
        }

        void hold() {
            moving = true;
        }

        /** Puts a message that a failed link did not deliver in front of those that are held. */
        void takeBack(Msu message) {
            held.addFirst(message);
        }

        /** Goes on over the best link that there is now. */
        void release() {
            List<SignallingLink> available = available();
            moving = false;
            if (available.isEmpty()) {
                carrier = null;
            } else {
                carrier = home().isAvailable() ? home() : available.get(sls / links.size() % available.size());
                held.forEach(carrier::send);
            }
            held.clear();
        }
    }

    private final List<SignallingLink> links;
    private final List<Share> shares;

    LoadSharing(List<SignallingLink> links) {
        this.links = links;
        this.shares = IntStream.range(0, Msu.SELECTIONS).mapToObj(Share::new).toList();
    }

    List<SignallingLink> available() {
        return links.stream().filter(SignallingLink::isAvailable).toList();
    }

    List<Share> all() {
        return shares;
    }

    Share of(Msu message) {
        return shares.get(message.sls());
    }

    List<Share> on(SignallingLink link) {
        return shares.stream().filter(share -> share.carrier == link).toList();
    }

    /** The shares on one link that belong on another and are not on their way yet. */
    List<Share> strayed(SignallingLink from, SignallingLink home) {
        return on(from).stream()
                .filter(share -> !share.moving && share.home() == home && from != home)
                .toList();
    }

    void send(Msu message) {
        Share share = of(message);
        if (share.moving) {
            if (share.held.size() < MOST_HELD) {
                share.held.add(message);
            }
        } else if (share.carrier != null) {
            share.carrier.send(message);
        }
    }
}
