package org.rung.link.internal.isup;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.internal.mtp.SignallingPoint;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.trace.Frame;

/** The tester's end of a circuit-related user part. It touches no circuit that the bed does not allot. */
final class CircuitPort implements Port {
    private final Protocol protocol;
    private final UserPart userPart;
    private final SignallingPoint point;
    private final Circuits circuits;
    private final Ledger ledger;
    private final Tidying tidying;
    private final Set<Integer> setAside = new HashSet<>();
    /** Circuits that the peer has left blocked, and that later trials therefore avoid. */
    private Set<Integer> leftBlocked = Set.of();

    private Listener listener;

    CircuitPort(Protocol protocol, List<Line> lines, Scheduler scheduler, UserPart userPart) {
        this.protocol = protocol;
        this.userPart = userPart;
        point = SignallingPoint.of(lines, scheduler);
        circuits = new Circuits(lines, point.address());
        ledger = userPart.newLedger();
        tidying = new Tidying(ledger, scheduler, this::sendUnasked, text -> listener.notice(text));
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        point.open(new Reception());
    }

    @Override
    public boolean isUp() {
        return point.isAvailable();
    }

    @Override
    public Optional<Connection> allocate(String kind, Set<Connection> taken) {
        circuits.lack(kind).ifPresent(reason -> {
            throw new LinkException(reason);
        });
        return circuits.ofKind(kind).stream()
                .filter(circuit -> !leftBlocked.contains(circuit))
                .map(Circuits::connection)
                .filter(connection -> !taken.contains(connection))
                .findFirst();
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        return circuits.ofKind(kind).contains((int) first.connection().number());
    }

    @Override
    public Optional<Connection> numbered(long number) {
        return circuits.allotted().stream()
                .filter(circuit -> circuit == number)
                .findFirst()
                .map(Circuits::connection);
    }

    @Override
    public Message address(Connection connection, String kind, Message message) {
        return message.fields().has("cic") ? message : message.with("cic", connection.number());
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        if (!isUp()) {
            throw new LinkException("the link is down");
        }
        Octets octets = protocol.encode(userPart.labelled(message, point.address()));
        int circuit = userPart.circuitIn(octets).orElseThrow();
        Transfer transfer = decode(Direction.SENT, circuit, octets);
        // Octets that the tester cannot read back may still mean to the peer what was written.
        Message meant = transfer.message().is(Message.MALFORMED) ? message.with("cic", circuit) : transfer.message();
        foreignCircuit(meant).ifPresent(foreign -> {
            throw new LinkException("this " + message.type() + " would touch CIC " + foreign
                    + ", which is not among the bed's 'circuits'");
        });
        if (!circuits.isUnallocated(circuit) || ledger.unsettled().contains(circuit)) {
            ledger.note(Direction.SENT, circuit, transfer.message());
        }
        point.send(userPart.service(), circuit, userPart.afterLabel(octets));
        return transfer;
    }

    @Override
    public void tidy(Runnable done) {
        if (!isUp()) {
            ledger.forget();
            done.run();
            return;
        }
        tidying.start(() -> {
            noteBlocking();
            done.run();
        });
    }

    private void noteBlocking() {
        Set<Integer> earlier = leftBlocked;
        List<Integer> blocked =
                circuits.allotted().stream().filter(ledger::isBlockedByPeer).toList();
        leftBlocked = Set.copyOf(blocked);
        if (!earlier.containsAll(blocked)) {
            listener.notice("the peer leaves " + Tidying.names(blocked) + " blocked; later trials keep off");
        }
    }

    private void sendUnasked(Message message) {
        if (isUp() && foreignCircuit(message).isEmpty()) {
            Connection connection = Circuits.connection(Circuits.of(message));
            listener.transferred(send(connection, Defaults.complete(protocol, message)));
        }
    }

    private Optional<Integer> foreignCircuit(Message message) {
        return userPart.circuitsOf(message).stream()
                .filter(circuit -> !circuits.mayTouch(circuit))
                .findFirst();
    }

    private Transfer decode(Direction direction, int circuit, Octets octets) {
        Transfer read = Transfer.decode(protocol, direction, octets, message -> Connection.NONE);
        return new Transfer(direction, Circuits.connection(circuit), octets, read.message(), read.defects());
    }

    @Override
    public void close() {
        tidying.cancel();
        point.close();
    }

    private final class Reception implements SignallingPoint.User {
        @Override
        public void received(Msu unit) {
            if (unit.service() != userPart.service()) {
                return;
            }
            Octets octets = userPart.messageIn(unit);
            OptionalInt named = userPart.circuitIn(octets);
            if (named.isEmpty()) {
                listener.transferred(Transfer.decode(protocol, Direction.RECEIVED, octets, message -> Connection.NONE));
                return;
            }
            int circuit = named.getAsInt();
            if (circuits.mayTouch(circuit)) {
                Transfer transfer = decode(Direction.RECEIVED, circuit, octets);
                ledger.note(Direction.RECEIVED, circuit, transfer.message());
                listener.transferred(transfer);
                tidying.proceed();
            } else if (setAside.add(circuit)) {
                listener.notice("messages on CIC " + circuit + " are set aside: it is not among the bed's 'circuits'");
            }
        }

        @Override
        public void unavailable(String reason) {
            listener.down(reason);
        }

        @Override
        public void frame(String link, Frame frame) {
            listener.frame(link, frame);
        }

        @Override
        public void notice(String text) {
            listener.notice(text);
        }
    }
}
