package org.rung.link.internal.remote;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.time.Duration;
import java.util.Optional;
import org.rung.core.Durations;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.internal.transport.Inbox;
import org.rung.link.internal.transport.Outbox;

/** One end of the two streams of a remote link. Heartbeats tell a quiet line from a far end that hangs. */
final class Pipe {
    private static final Duration HEARTBEAT = Duration.ofMillis(500);

    /** Is called on the run's thread. */
    interface User {
        /** {@code arrival} is on the clock of {@link System#nanoTime}. */
        void received(Packet packet, long arrival);

        /** {@code trouble} is empty if the far end has just gone. */
        void ended(Optional<String> trouble);
    }

    private final Scheduler scheduler;
    private final Duration patience;
    private final User user;
    private final Inbox inbox;
    private final Outbox<Packet> outbox;
    private Scheduler.Timer watch;
    private Duration silence = Duration.ZERO;

    Pipe(InputStream in, OutputStream out, Duration patience, Scheduler scheduler, User user) {
        this.scheduler = scheduler;
        this.patience = patience;
        this.user = user;
        inbox = new Inbox(scheduler, Inbox.LINE_BACKLOG);
        outbox = new Outbox<>("remote", new Sender(out), reason -> inbox.tell(() -> stalled(reason)));
        inbox.start("remote", () -> read(new DataInputStream(new BufferedInputStream(in))));
        watch = scheduler.after(HEARTBEAT, this::watch);
    }

    private void read(DataInputStream in) throws InterruptedException {
        try {
            Packet.readGreeting(in);
            while (true) {
                Packet packet = Packet.read(in);
                long arrival = System.nanoTime();
                inbox.hand(() -> {
                    silence = Duration.ZERO;
                    user.received(packet, arrival);
                });
            }
        } catch (StreamCorruptedException foreign) {
            inbox.hand(() -> user.ended(Optional.of(foreign.getMessage())));
        } catch (IOException gone) {
            inbox.hand(() -> user.ended(Optional.empty()));
        }
    }

    /** Waits a moment, because what still comes from the far end may say why. */
    private void stalled(String reason) {
        watch.cancel();
        watch = scheduler.after(HEARTBEAT, () -> user.ended(Optional.of("nothing can be sent to it: " + reason)));
    }

    /** Counts ticks and not time, so that a pause of this end is not laid at the other's door. */
    private void watch() {
        silence = silence.plus(HEARTBEAT);
        if (silence.compareTo(patience) > 0) {
            user.ended(Optional.of("it has said nothing for " + Durations.format(patience)));
        } else {
            watch = scheduler.after(HEARTBEAT, this::watch);
        }
    }

    void send(Packet packet) {
        outbox.put(packet);
    }

    void close() {
        watch.cancel();
        inbox.close();
        outbox.close();
    }

    private static final class Sender implements Outbox.Writer<Packet> {
        private final DataOutputStream out;
        private boolean greeted;

        Sender(OutputStream out) {
            this.out = new DataOutputStream(new BufferedOutputStream(out));
        }

        @Override
        public void write(Packet packet) throws IOException {
            if (!greeted) {
                out.writeBytes(Packet.GREETING + "\n");
                greeted = true;
            }
            packet.write(out);
            out.flush();
        }

        @Override
        public Duration pause() {
            return HEARTBEAT;
        }

        @Override
        public void idle() throws IOException {
            write(Packet.of(Packet.Kind.HEARTBEAT, Octets.EMPTY));
        }

        @Override
        public void finish() throws IOException {
            out.close();
        }
    }
}
