package org.rung.link.internal.isdn;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rung.link.internal.isdn.TeiMessage.Kind;

/**
 * The network side of a multipoint access. It serves one terminal, the one heard last, and needs none to be up: a
 * terminal asks for its TEI only when it has something to say.
 */
final class Bus implements Endpoints {
    private static final int FIRST_AUTOMATIC = 64;
    private static final int AUTOMATIC_VALUES = LapdFrame.BROADCAST - FIRST_AUTOMATIC;

    private final Channel channel;
    private final Map<Integer, DataLink> links = new HashMap<>();
    private Optional<DataLink> latest = Optional.empty();
    private int turn;

    Bus(Channel channel) {
        this.channel = channel;
    }

    @Override
    public void start() {
        channel.established();
    }

    /** Values are handed out in turn, and the oldest is taken back when they have all been used. */
    @Override
    public void manage(TeiMessage message) {
        if (message.kind() != Kind.REQUEST) {
            return;
        }
        if (message.tei() != LapdFrame.BROADCAST) {
            channel.transmit(new TeiMessage(Kind.DENIED, message.reference(), message.tei()).frame());
            return;
        }
        int tei = FIRST_AUTOMATIC + turn;
        turn = (turn + 1) % AUTOMATIC_VALUES;
        DataLink earlier = links.remove(tei);
        if (earlier != null) {
            earlier.stop();
            channel.transmit(new TeiMessage(Kind.REMOVE, 0, tei).frame());
        }
        heardFrom(tei);
        channel.transmit(new TeiMessage(Kind.ASSIGNED, message.reference(), tei).frame());
    }

    /** A terminal may keep a TEI from an earlier run, or have a fixed one. */
    @Override
    public Optional<DataLink> heardFrom(int tei) {
        latest = Optional.of(links.computeIfAbsent(tei, channel::newLink));
        return latest;
    }

    @Override
    public Optional<DataLink> current() {
        return latest;
    }

    @Override
    public void stop() {
        links.values().forEach(DataLink::stop);
    }
}
