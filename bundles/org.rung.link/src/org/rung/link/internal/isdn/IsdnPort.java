package org.rung.link.internal.isdn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.trace.Frame;

/** The tester's end of a DSS1 or QSIG interface. */
final class IsdnPort implements Port {
    private static final String INDEPENDENT = "sc";

    private final Protocol protocol;
    private final Line line;
    private final Access access;
    private final Scheduler scheduler;
    private final DChannel channel;
    private final Ledger ledger = new Ledger();
    private final Allotment allotment;
    private Listener listener;
    private CallReference latest = CallReference.GLOBAL;
    private Optional<Tidying> tidying = Optional.empty();

    IsdnPort(Protocol protocol, Line line, Scheduler scheduler) {
        this.protocol = protocol;
        this.line = line;
        this.scheduler = scheduler;
        access = Access.of(line.settings());
        channel = new DChannel(access, line.transport(), scheduler);
        allotment = new Allotment(access, ledger);
    }

    @Override
    public Optional<String> obstacle() {
        return line.transport().capabilities().contains(Transport.Capability.LEVEL_2)
                ? Optional.empty()
                : Optional.of("the transport of link " + line.name() + " cannot carry a D-channel");
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        channel.open(new Reports());
    }

    @Override
    public boolean isUp() {
        return channel.isUp();
    }

    @Override
    public Optional<Connection> allocate(String kind, Set<Connection> taken) {
        if (kind.equals("dummy") || kind.equals("global")) {
            return Optional.of((kind.equals("dummy") ? CallReference.DUMMY : CallReference.GLOBAL).connection());
        }
        Optional<CallReference> free = latest.next(
                access,
                next -> !taken.contains(next.connection()) && ledger.call(next).isEmpty());
        latest = free.orElse(latest);
        return free.map(CallReference::connection);
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        return new IsdnStack().starts(first.message(), kind);
    }

    @Override
    public Message address(Connection connection, String kind, Message message) {
        CallReference reference = CallReference.of(connection);
        Message stamped = reference.stamp(message, access);
        return kind.equals(INDEPENDENT) && message.is("SETUP")
                ? Bearers.callIndependent(stamped, access)
                : allotment.complete(reference, stamped);
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        if (!isUp()) {
            throw new LinkException("link " + line.name() + " is down");
        }
        Transfer sent = decode(protocol.encode(message), Direction.SENT);
        allotment.check(sent.message());
        return transmit(sent);
    }

    private Transfer transmit(Transfer sent) {
        if (sent.message().is("SETUP")) {
            channel.offer(sent.octets());
        } else {
            channel.send(sent.octets());
        }
        ledger.note(sent.message(), Direction.SENT);
        return sent;
    }

    private Transfer decode(Octets octets, Direction direction) {
        Transfer transfer = Transfer.decode(
                protocol,
                direction,
                octets,
                message -> CallReference.of(message, direction).connection());
        if (CallReference.hasRightLength(transfer.message(), access)) {
            return transfer;
        }
        List<String> defects = new ArrayList<>(transfer.defects());
        defects.add("the call reference must have "
                + (access.isPrimary() ? "two octets on a primary rate" : "one octet on a basic") + " access");
        return new Transfer(direction, transfer.connection(), octets, transfer.message(), defects);
    }

    @Override
    public void tidy(Runnable done) {
        if (!isUp() || ledger.isEmpty()) {
            ledger.clear();
            done.run();
            return;
        }
        tidying = Optional.of(new Tidying(ledger, scheduler, this::sendUnbidden, () -> {
            tidying = Optional.empty();
            if (!ledger.isEmpty()) {
                listener.notice(
                        "the peer left the release of " + ledger.references().size() + " call(s) unanswered");
            }
            ledger.clear();
            done.run();
        }));
        tidying.get().start();
    }

    private void sendUnbidden(CallReference reference, Message message) {
        Octets octets = protocol.encode(Defaults.complete(protocol, reference.stamp(message, access)));
        listener.transferred(transmit(decode(octets, Direction.SENT)));
    }

    @Override
    public void close() {
        channel.close();
    }

    private final class Reports implements DChannel.Listener {
        @Override
        public void received(Octets octets) {
            Transfer transfer = decode(octets, Direction.RECEIVED);
            if (CallReference.hasRightLength(transfer.message(), access)) {
                ledger.note(transfer.message(), Direction.RECEIVED);
            }
            listener.transferred(transfer);
            tidying.ifPresent(running -> running.noted(CallReference.of(transfer.message(), Direction.RECEIVED)));
        }

        @Override
        public void down(String reason) {
            listener.down("link " + line.name() + ": " + reason);
            tidying.ifPresent(Tidying::finish);
        }

        @Override
        public void notice(String text) {
            listener.notice("link " + line.name() + ": " + text);
        }

        @Override
        public void frame(Frame frame) {
            listener.frame(line.name(), frame);
        }
    }
}
