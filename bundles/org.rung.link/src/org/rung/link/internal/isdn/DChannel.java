package org.rung.link.internal.isdn;

import java.time.Duration;
import org.rung.core.Durations;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.protocol.Direction;
import org.rung.trace.Frame;

/** Q.921 on one line, for either side. After a failure it still answers the peer, and so may come up again. */
public final class DChannel implements AutoCloseable {
    /** Only {@link #frame} is ever called from inside {@link DChannel#send}. */
    public interface Listener {
        void received(Octets message);

        /** The data link cannot be established, or messages may have been lost. */
        void down(String reason);

        default void notice(String text) {}

        default void frame(Frame frame) {}
    }

    private final Access access;
    private final Transport transport;
    private final Scheduler scheduler;
    private final Symptoms symptoms;
    private final Endpoints endpoints;
    private Listener listener;
    private Scheduler.Timer startup = Scheduler.Timer.NONE;
    private boolean starting;
    private boolean up;
    private boolean open;

    public DChannel(Access access, Transport transport, Scheduler scheduler) {
        this.access = access;
        this.transport = transport;
        this.scheduler = scheduler;
        symptoms = new Symptoms(access);
        Links links = new Links();
        if (access.rate() != Access.Rate.MULTIPOINT) {
            endpoints = new PointToPoint(links);
        } else {
            endpoints = access.side() == Side.USER ? new Terminal(links, scheduler) : new Bus(links);
        }
    }

    /** @throws LinkException if the transport cannot be opened */
    public void open(Listener newListener) {
        listener = newListener;
        transport.open(new Arrivals());
        open = true;
        starting = true;
        startup = scheduler.after(access.startup(), () -> {
            starting = false;
            fail("the data link did not come up in " + Durations.format(access.startup()) + ": "
                    + symptoms.diagnosis());
        });
        endpoints.start();
    }

    public boolean isUp() {
        return up;
    }

    /**
     * Sends a message on the data link; by broadcast as long as no terminal is known.
     *
     * @throws LinkException if it is too long for a frame
     */
    public void send(Octets message) {
        requireFit(message);
        endpoints.current().ifPresentOrElse(link -> link.send(message), () -> broadcast(message));
    }

    /** As {@link #send}, but the network side of a multipoint access tells every terminal. */
    public void offer(Octets message) {
        if (endpoints instanceof Bus) {
            requireFit(message);
            broadcast(message);
        } else {
            send(message);
        }
    }

    private static void requireFit(Octets message) {
        if (message.length() > LapdFrame.LONGEST_INFORMATION) {
            throw new LinkException("a message of " + message.length()
                    + " octets is too long for the D-channel, which takes " + LapdFrame.LONGEST_INFORMATION);
        }
    }

    private void broadcast(Octets message) {
        transmit(LapdFrame.unacknowledged(LapdFrame.CALL_CONTROL, LapdFrame.BROADCAST, message));
    }

    private void transmit(LapdFrame frame) {
        if (open) {
            Octets octets = frame.encode(access.side());
            record(Direction.SENT, octets);
            transport.send(octets);
        }
    }

    private void record(Direction direction, Octets octets) {
        Frame.Layer layer = access.side() == Side.USER ? Frame.Layer.LAPD_USER : Frame.Layer.LAPD_NETWORK;
        listener.frame(new Frame(layer, direction, octets));
    }

    private void dispatch(LapdFrame frame) {
        symptoms.saw(frame);
        boolean broadcast = frame.tei() == LapdFrame.BROADCAST;
        if (frame.isFromOwnSide()) {
            return;
        }
        if (frame.sapi() != LapdFrame.CALL_CONTROL) {
            TeiMessage.in(frame).ifPresent(endpoints::manage);
        } else if (frame.type() == LapdFrame.Type.UI) {
            if (broadcast || endpoints.heardFrom(frame.tei()).isPresent()) {
                listener.received(frame.information());
            }
        } else if (!broadcast) {
            endpoints.heardFrom(frame.tei()).ifPresent(link -> link.receive(frame));
        }
    }

    private void fail(String reason) {
        up = false;
        scheduler.after(Duration.ZERO, () -> listener.down(reason));
    }

    @Override
    public void close() {
        open = false;
        up = false;
        startup.cancel();
        endpoints.stop();
        transport.close();
    }

    private final class Arrivals implements Transport.Listener {
        @Override
        public void received(Octets octets) {
            record(Direction.RECEIVED, octets);
            LapdFrame.decode(octets, access.side().opposite())
                    .ifPresentOrElse(DChannel.this::dispatch, symptoms::garbage);
        }

        @Override
        public void receivedCorrupted() {
            symptoms.garbage();
        }

        @Override
        public void notice(String text) {
            listener.notice(text);
        }

        @Override
        public void failed(String reason) {
            close();
            fail(reason);
        }
    }

    private final class Links implements Endpoints.Channel {
        @Override
        public DataLink newLink(int tei) {
            return new DataLink(tei, access.window(), scheduler, this);
        }

        @Override
        public void transmit(LapdFrame frame) {
            DChannel.this.transmit(frame);
        }

        @Override
        public void established() {
            startup.cancel();
            symptoms.forget();
            starting = false;
            up = open;
        }

        @Override
        public void received(Octets message) {
            listener.received(message);
        }

        @Override
        public void notice(String text) {
            listener.notice(text);
        }

        @Override
        public void unanswered() {
            if (starting) {
                endpoints.start();
            } else if (up) {
                fail("the data link cannot be established again: " + symptoms.diagnosis());
            }
        }

        @Override
        public void failed(String reason) {
            if (up) {
                fail(reason);
            }
        }
    }
}
