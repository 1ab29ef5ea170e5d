package org.rung.link.internal.m3ua;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.transport.Addresses;
import org.rung.link.internal.transport.Inbox;
import org.rung.link.internal.transport.Outbox;
import org.rung.protocol.internal.mtp.Msu;

/** Keeps one association up: connects until the peer answers, or listens, and does so again when it ends. */
final class M3uaTransport implements Transport {
    private static final Duration RECONNECTION = Duration.ofSeconds(1);

    /** Without {@code remote} this end listens. */
    record Ends(boolean sctp, Optional<InetSocketAddress> local, Optional<InetSocketAddress> remote) {
        @Override
        public String toString() {
            return (sctp ? "SCTP" : "TCP") + " address "
                    + Addresses.text(remote.or(() -> local).orElseThrow());
        }
    }

    private final Ends ends;
    private final Profile profile;
    private final Scheduler scheduler;
    private final Inbox inbox;
    private Listener listener;
    private Optional<Carrier.Acceptor> acceptor = Optional.empty();
    private Optional<Session> session = Optional.empty();

    M3uaTransport(Ends ends, Profile profile, Scheduler scheduler) {
        this.ends = ends;
        this.profile = profile;
        this.scheduler = scheduler;
        inbox = new Inbox(scheduler, Inbox.SOCKET_BACKLOG);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.MTP3_USER);
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        Carrier carrier = carrier();
        Optional<InetSocketAddress> local = ends.local().map(Addresses::resolve);
        Optional<InetSocketAddress> remote = ends.remote().map(Addresses::resolve);
        if (remote.isPresent()) {
            inbox.start("m3ua", () -> maintain(() -> carrier.connect(local, remote.get())));
            return;
        }
        try {
            acceptor = Optional.of(carrier.listen(local.orElseThrow()));
        } catch (IOException failure) {
            throw new LinkException("cannot listen on " + ends + ": " + failure.getMessage());
        }
        inbox.tell(() -> listener.notice("waiting for the peer on " + ends));
        inbox.start("m3ua", () -> maintain(acceptor.orElseThrow()::accept));
    }

    private Carrier carrier() {
        try {
            Carrier carrier = ends.sctp() ? new SctpCarrier() : new TcpCarrier();
            carrier.require();
            return carrier;
        } catch (LinkageError missing) {
            throw new LinkException(SctpCarrier.MISSING);
        }
    }

    private interface Connector {
        Carrier.Connection next() throws IOException;
    }

    private void maintain(Connector connector) throws InterruptedException {
        String lastTrouble = "";
        while (inbox.isOpen()) {
            try (Carrier.Connection connection = connector.next()) {
                lastTrouble = "";
                attend(connection);
            } catch (IOException failure) {
                String trouble = "no association with " + ends + ": " + failure.getMessage();
                if (!trouble.equals(lastTrouble)) {
                    inbox.hand(() -> listener.notice(trouble));
                }
                lastTrouble = trouble;
            }
            if (ends.remote().isPresent() || !lastTrouble.isEmpty()) {
                Thread.sleep(RECONNECTION.toMillis());
            }
        }
    }

    private void attend(Carrier.Connection connection) throws InterruptedException {
        Session own = new Session(connection);
        inbox.hand(own::begin);
        try {
            while (true) {
                Octets message = connection.read();
                inbox.hand(() -> own.received(message));
            }
        } catch (IOException | IllegalStateException ended) {
            inbox.hand(() -> own.abort("the association on " + ends + " has ended: " + ended.getMessage()));
        }
    }

    @Override
    public void send(Octets frame) {
        session.ifPresent(own -> own.procedures.send(
                Msu.parse(frame).orElseThrow(() -> new LinkException("a message for M3UA lacks its routing label"))));
    }

    @Override
    public void close() {
        session.ifPresent(Session::end);
        inbox.closeAndWait();
        acceptor.ifPresent(M3uaTransport::release);
    }

    private static void release(Closeable socket) {
        try {
            socket.close();
        } catch (IOException failure) {
            throw new LinkException("cannot close a socket of M3UA: " + failure.getMessage());
        }
    }

    /** One association. The reading thread makes it; all else happens on the run's thread. */
    private final class Session implements Procedures.Association {
        private final Carrier.Connection connection;
        private final Procedures procedures = new Procedures(profile, scheduler, this, listener);
        private Outbox<M3uaMessage> outbox;

        Session(Carrier.Connection connection) {
            this.connection = connection;
        }

        void begin() {
            session = Optional.of(this);
            outbox = new Outbox<>(
                    "m3ua", this::write, reason -> inbox.tell(() -> abort("cannot send to " + ends + ": " + reason)));
            listener.notice("the association on " + ends + " is up");
            procedures.start();
        }

        /** SCTP reports an association that has ended as an illegal state. */
        private void write(M3uaMessage message) throws IOException {
            try {
                connection.write(message.octets(), message.kind() == M3uaMessage.Kind.DATA);
            } catch (IllegalStateException ended) {
                throw new IOException("the association has ended", ended);
            }
        }

        private boolean isCurrent() {
            return session.equals(Optional.of(this));
        }

        void received(Octets message) {
            if (isCurrent()) {
                procedures.received(message);
            }
        }

        @Override
        public void send(M3uaMessage message) {
            outbox.put(message);
        }

        @Override
        public void abort(String reason) {
            if (isCurrent()) {
                end();
                listener.interrupted(reason);
            }
        }

        void end() {
            session = Optional.empty();
            procedures.stop();
            outbox.close();
            release(connection);
        }
    }
}
