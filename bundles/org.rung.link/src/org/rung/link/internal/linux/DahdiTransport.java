package org.rung.link.internal.linux;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.transport.Inbox;
import org.rung.link.internal.transport.Outbox;

/** One DAHDI channel. Its own threads read it and keep it filled, whatever the run's thread is doing. */
final class DahdiTransport implements Transport {
    /** The most that the driver grants. */
    private static final int BUFFERS = 32;

    private static final int BUFFER_SIZE = 1024;

    /** A little slower than 56 kbit/s carries an LSSU, so that fill never queues in front of a message. */
    private static final Duration FILL_PACE = Duration.ofMillis(2);

    /** Closing a channel discards what the driver has not sent yet. */
    private static final Duration DRAINING = Duration.ofMillis(60);

    /** {@code octets} end with the check bits; an empty fill has none. */
    private record Outgoing(Octets octets, boolean isFill) {}

    private final int number;
    private final DahdiMode mode;
    private final Inbox inbox;
    private Descriptor device;
    private Dahdi.Channel channel;
    private Outbox<Outgoing> outbox;
    private Listener listener;

    DahdiTransport(int number, DahdiMode mode, Scheduler scheduler) {
        this.number = number;
        this.mode = mode;
        inbox = new Inbox(scheduler, Inbox.LINE_BACKLOG);
    }

    @Override
    public Set<Capability> capabilities() {
        return mode.capabilities();
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        device = Dahdi.open(Dahdi.CHANNEL, mode != DahdiMode.LISTEN);
        try {
            device.control(Dahdi.SPECIFY, number);
            channel = Dahdi.channel(device, number);
            Optional<String> misfit = mode.misfit(channel.signalling());
            if (misfit.isPresent()) {
                device.close();
                throw new LinkException(this + " " + misfit.get());
            }
            device.control(Dahdi.SET_BUFFERS, 0, 0, BUFFERS, BUFFER_SIZE);
            if (channel.signalling() == Dahdi.Signalling.CLEAR) {
                device.control(mode == DahdiMode.RAW ? Dahdi.RAW_HDLC : Dahdi.CHECKED_HDLC, 1);
            }
            alarms().ifPresent(alarms -> inbox.tell(() -> listener.notice(alarms)));
        } catch (Refusal refusal) {
            device.close();
            throw new LinkException(explain(refusal));
        }
        inbox.start("dahdi-" + number, this::read);
        outbox = new Outbox<>("dahdi-" + number, new Transmitter(), this::fail);
    }

    private String explain(Refusal refusal) {
        if (refusal.errno() == Refusal.BUSY) {
            return this + " is busy: another program, such as Asterisk, has it open";
        }
        return channel == null && refusal.errno() == Refusal.INVALID
                ? "there is no " + this + "; 'rung probe' lists the channels"
                : "cannot use " + this + ": " + refusal.getMessage();
    }

    private Optional<String> alarms() throws Refusal {
        List<String> alarms = Dahdi.span(device, channel.span()).alarms();
        return alarms.isEmpty()
                ? Optional.empty()
                : Optional.of("span " + channel.span() + " reports " + Names.list(alarms, "and"));
    }

    private void read() throws InterruptedException {
        byte[] buffer = new byte[BUFFER_SIZE];
        try {
            while (inbox.isOpen()) {
                int length = device.read(buffer);
                if (length >= 0) {
                    hand(Octets.of(buffer, 0, length));
                } else if ((device.await(Descriptor.READABLE | Descriptor.URGENT) & Descriptor.URGENT) != 0) {
                    event(device.control(Dahdi.GET_EVENT).getInt(0));
                }
            }
        } catch (Refusal refusal) {
            fail(refusal.getMessage());
        }
    }

    private void hand(Octets checked) throws InterruptedException {
        if (checked.length() < CheckBits.OCTETS || mode == DahdiMode.RAW && !CheckBits.areRight(checked)) {
            inbox.hand(listener::receivedCorrupted);
        } else {
            inbox.hand(() -> listener.received(checked.slice(0, checked.length() - CheckBits.OCTETS)));
        }
    }

    private void event(int event) throws Refusal, InterruptedException {
        switch (event) {
            case Dahdi.ABORT_EVENT, Dahdi.OVERRUN_EVENT, Dahdi.BAD_CHECK_BITS_EVENT ->
                inbox.hand(listener::receivedCorrupted);
            case Dahdi.ALARM_EVENT -> {
                String alarms = alarms().orElse("span " + channel.span() + " had an alarm");
                inbox.hand(() -> listener.interrupted(alarms));
            }
            case Dahdi.NO_ALARM_EVENT ->
                inbox.hand(() -> listener.notice("span " + channel.span() + " is free of alarms"));
            case Dahdi.REMOVED_EVENT -> fail("its span was removed");
            default -> inbox.hand(() -> listener.notice("DAHDI reports event " + event));
        }
    }

    private void fail(String reason) {
        inbox.tell(() -> {
            close();
            listener.failed(this + " is lost: " + reason);
        });
    }

    @Override
    public void send(Octets frame) {
        put(frame, false, false);
    }

    @Override
    public void sendCorrupted(Octets frame) {
        if (mode != DahdiMode.RAW) {
            throw LinkException.beyondTransport(this + " sends wrong check bits only with mode = raw");
        }
        put(frame, true, false);
    }

    @Override
    public void repeat(Octets unit, boolean corrupted) {
        put(unit, corrupted, true);
    }

    /** Outside raw mode the driver writes its own check bits over these. */
    private void put(Octets frame, boolean corrupted, boolean isFill) {
        if (mode == DahdiMode.LISTEN) {
            throw new LinkException(this + " has mode = listen, so only a bed that monitors can use it");
        }
        if (frame.length() + CheckBits.OCTETS > BUFFER_SIZE) {
            throw LinkException.beyondTransport("a frame of " + frame.length() + " octets is too long for " + this);
        }
        outbox.put(new Outgoing(isFill && frame.isEmpty() ? frame : CheckBits.appended(frame, corrupted), isFill));
    }

    @Override
    public void close() {
        if (outbox != null && inbox.isOpen()) {
            outbox.close();
            inbox.closeAndWait();
            device.close();
        }
    }

    @Override
    public String toString() {
        return "DAHDI channel " + number;
    }

    private final class Transmitter implements Outbox.Writer<Outgoing> {
        private Octets fill = Octets.EMPTY;

        @Override
        public void write(Outgoing frame) throws Refusal, InterruptedException {
            // On an MTP2 channel the driver repeats whatever was written last.
            boolean paced = frame.isFill() && mode != DahdiMode.MTP2;
            fill = paced ? frame.octets() : Octets.EMPTY;
            if (!paced && !frame.octets().isEmpty()) {
                device.write(frame.octets().toArray());
            }
        }

        @Override
        public Duration pause() {
            return fill.isEmpty() ? Outbox.Writer.super.pause() : FILL_PACE;
        }

        @Override
        public void idle() throws Refusal {
            if (!fill.isEmpty()) {
                device.offer(fill.toArray());
            }
        }

        @Override
        public void finish() throws InterruptedException {
            Thread.sleep(DRAINING.toMillis());
        }
    }
}
