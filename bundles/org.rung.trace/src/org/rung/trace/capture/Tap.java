package org.rung.trace.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rung.core.Octets;
import org.rung.protocol.Direction;
import org.rung.protocol.Protocol;
import org.rung.trace.internal.file.LinkTypes;
import org.rung.trace.internal.file.Packet;
import org.rung.trace.internal.layers.Findings;
import org.rung.trace.internal.layers.Links;

/** Reads frames as they come from live links, in the same way as those of a capture. */
public final class Tap {
    private final Links links;
    private final Protocol protocol;
    private int sources;
    private long packets;

    /** One receiving link. */
    public final class Input {
        private final Packet.Source source;
        private final Optional<Direction> direction;

        private Input(Packet.Source source, Optional<Direction> direction) {
            this.source = source;
            this.direction = direction;
        }

        public void received(long time, Octets frame) {
            unwrap(time, frame, true);
        }

        /** A frame came with wrong check bits. */
        public void corrupted(long time) {
            unwrap(time, Octets.EMPTY, false);
        }

        private void unwrap(long time, Octets frame, boolean whole) {
            links.unwrap(new Packet(++packets, time, source, direction, frame, whole, List.of()));
        }
    }

    public Tap(Protocol protocol, Consumer<Captured> found) {
        this.protocol = protocol;
        links = new Links(new Findings(found));
    }

    /**
     * Inputs for the links of one interface. Two links of a D channel, or of a signalling link whose level 2 is judged,
     * carry a direction each; otherwise the messages themselves say who sent them.
     *
     * @param levelTwo for each link, whether it gives level 2 frames, or else MTP3 messages
     */
    public List<Input> attach(String name, List<Boolean> levelTwo) {
        Captured.Layer layer = Carriage.of(protocol).layer();
        boolean paired = levelTwo.size() == 2 && layer != Captured.Layer.MTP3;
        List<Input> inputs = new ArrayList<>();
        for (boolean framed : levelTwo) {
            int type = layer == Captured.Layer.Q931 ? LinkTypes.LAPD : framed ? LinkTypes.MTP2 : LinkTypes.MTP3;
            boolean second = paired && !inputs.isEmpty();
            Packet.Source source = new Packet.Source(second ? sources : ++sources, name, type);
            Optional<Direction> direction =
                    paired ? Optional.of(second ? Direction.RECEIVED : Direction.SENT) : Optional.empty();
            inputs.add(new Input(source, direction));
        }
        return inputs;
    }
}
