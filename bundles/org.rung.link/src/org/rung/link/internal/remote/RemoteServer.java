package org.rung.link.internal.remote;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.link.internal.remote.Packet.Kind;

/** The card's end of a remote link. It opens the one transport that the near end asks for, and stamps what comes on it. */
public final class RemoteServer {
    /** A line must not go on looking alive for long when nobody is behind it. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Scheduler scheduler = Scheduler.realTime();
    private Pipe pipe;
    private Optional<Transport> transport = Optional.empty();
    private Optional<String> trouble = Optional.empty();
    private boolean ended;

    private RemoteServer() {}

    /**
     * Serves on the calling thread until the input ends, or until the near end has been told that the link has failed.
     *
     * @throws LinkException if the near end is not Rung, or hangs
     */
    public static void serve(InputStream in, OutputStream out) {
        new RemoteServer().run(in, out);
    }

    private void run(InputStream in, OutputStream out) {
        pipe = new Pipe(in, out, PATIENCE, scheduler, new Orders());
        try {
            scheduler.runUntil(() -> ended);
        } finally {
            transport.ifPresent(Transport::close);
            pipe.close();
        }
        if (trouble.isPresent()) {
            throw new LinkException("the near end of the remote link is lost: " + trouble.get());
        }
    }

    private void fail(String reason) {
        pipe.send(Packet.of(Kind.FAILED, reason));
        ended = true;
    }

    private final class Orders implements Pipe.User {
        @Override
        public void received(Packet packet, long arrival) {
            try {
                obey(packet);
            } catch (InputException wrong) {
                fail(wrong.problem());
            } catch (LinkException broken) {
                fail(broken.getMessage());
            } catch (IOException unreadable) {
                fail("the settings of the link cannot be read");
            }
        }

        private void obey(Packet packet) throws IOException {
            switch (packet.kind()) {
                case HEARTBEAT -> {}
                case ECHO -> pipe.send(packet);
                case OPEN -> open(Values.decode(packet.body()));
                case FRAME -> line().send(packet.body());
                case CORRUPTED_FRAME -> line().sendCorrupted(packet.body());
                case FILL, CORRUPTED_FILL -> line().repeat(packet.body(), packet.kind() == Kind.CORRUPTED_FILL);
                default -> fail("a packet came that only the far end sends");
            }
        }

        private void open(Settings settings) {
            if (transport.isPresent()) {
                throw new LinkException("the link is already open");
            }
            transport = Optional.of(RemoteProvider.farEnd(settings, scheduler));
            line().open(new Reports());
            pipe.send(Packet.of(Kind.OPEN, Octets.EMPTY));
        }

        private Transport line() {
            return transport.orElseThrow(() -> new LinkException("the link is not open"));
        }

        @Override
        public void ended(Optional<String> why) {
            trouble = why;
            ended = true;
        }
    }

    private final class Reports implements Transport.Listener {
        @Override
        public void received(Octets frame) {
            pipe.send(Packet.of(Kind.FRAME, frame));
        }

        @Override
        public void receivedCorrupted() {
            pipe.send(Packet.of(Kind.CORRUPTED_FRAME, Octets.EMPTY));
        }

        @Override
        public void notice(String text) {
            pipe.send(Packet.of(Kind.NOTICE, text));
        }

        @Override
        public void ready() {
            pipe.send(Packet.of(Kind.READY, Octets.EMPTY));
        }

        @Override
        public void interrupted(String reason) {
            pipe.send(Packet.of(Kind.INTERRUPTED, reason));
        }

        @Override
        public void failed(String reason) {
            fail(reason);
        }
    }
}
