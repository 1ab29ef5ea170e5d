package org.rung.link.internal.mtp;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Transport;
import org.rung.link.Transport.Capability;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.protocol.internal.mtp.LinkStatus;
import org.rung.protocol.internal.mtp.Mtp2;
import org.rung.protocol.internal.mtp.SequenceNumber;
import org.rung.protocol.internal.mtp.SignalUnit;

/** A signalling terminal without procedures: it sends what it is told, and repeats the last FISU or LSSU as fill. */
final class Mtp2Port implements Port {
    static final Setting BREAK = new Setting(
            "breakBy",
            "how Rung breaks its transmit path: errors, a stream of units with wrong check bits (the default),"
                    + " or silence, if the peer takes that for loss of signal");

    private static final String SAMPLE = "sample";
    private static final String BREAK_PATH = "breakPath";
    private static final String POWER_DOWN = "powerDown";
    /** Short against the shortest timer that is measured, the emergency proving period. */
    private static final Duration REPETITION = Duration.ofMillis(20);

    private static final Connection LINK = new Connection(0, "");

    private enum Path {
        WHOLE,
        ERRORED,
        SILENT
    }

    private final Protocol protocol;
    private final Line line;
    private final Transport transport;
    private final Path broken;
    private final FillClock clock;
    private final Countdown startLimit;
    private Listener listener;
    private UnitReports sent;
    private UnitReports received;
    private SignalUnit fill = SignalUnit.OUT_OF_SERVICE;
    private Path path = Path.WHOLE;
    private boolean up;
    private boolean errorsNoted;

    Mtp2Port(Protocol protocol, Line line, Scheduler scheduler) {
        this.protocol = protocol;
        this.line = line;
        transport = line.transport();
        broken = line.settings().choice(BREAK.name(), "errors", "silence").equals(Optional.of("silence"))
                ? Path.SILENT
                : Path.ERRORED;
        clock = new FillClock(scheduler, REPETITION, this::repeatFill);
        startLimit = new Countdown(scheduler, MtpTimer.START, line);
    }

    @Override
    public Optional<String> obstacle() {
        return Level2.obstacle(List.of(line))
                .or(() -> Optional.of("the transport of link " + line.name()
                                + " hides repeated units, so level 2 cannot be tested over it")
                        .filter(reason -> transport.capabilities().contains(Capability.HIDES_FILL)));
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        sent = new UnitReports(listener, line.name(), Direction.SENT);
        received = new UnitReports(listener, line.name(), Direction.RECEIVED);
        transport.open(new Arrivals());
        startLimit.start(() -> lose("nothing came from the peer within " + startLimit + "; " + Level2.WHAT_TO_CHECK));
        clock.start();
    }

    @Override
    public boolean isUp() {
        return up;
    }

    @Override
    public Optional<Connection> allocate(String kind, Set<Connection> taken) {
        return Optional.of(LINK).filter(link -> !taken.contains(link));
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        return true;
    }

    /** Numbers that are left unsaid stay as they were, but an MSU takes the next FSN, and SIOS and SIO start afresh. */
    @Override
    public Message address(Connection connection, String kind, Message message) {
        SignalUnit numbers = message.is(LinkStatus.SIOS.name()) || message.is(LinkStatus.SIO.name())
                ? SignalUnit.OUT_OF_SERVICE
                : fill;
        SequenceNumber forward = numbers.forward().plus(message.is(Mtp2.MSU) ? 1 : 0);
        return new UnsaidFields(protocol, message)
                .or("bsn", numbers.backward().number())
                .or("bib", numbers.backward().indicator())
                .or("fsn", forward.number())
                .or("fib", forward.indicator())
                .message();
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        if (!up) {
            throw new LinkException("link " + line.name() + " is down");
        }
        Octets frame = protocol.encode(message);
        Optional<Long> checkBits = message.fields().number(Mtp2.CHECK_BITS);
        Octets unit = checkBits.isPresent() ? frame.slice(0, frame.length() - Mtp2.CHECK_OCTETS) : frame;
        if (checkBits.equals(Optional.of(Mtp2.WRONG))) {
            requireWrongCheckBits("");
            transport.sendCorrupted(unit);
        } else {
            transport.send(unit);
            fill = SignalUnit.parse(unit).map(FillClock::fillAfter).orElse(fill);
        }
        setPath(Path.WHOLE);
        sent.begin(frame);
        return transfer(Direction.SENT, frame);
    }

    @Override
    public boolean performs(String action) {
        return List.of(SAMPLE, BREAK_PATH, POWER_DOWN).contains(action);
    }

    @Override
    public void perform(Request request) {
        switch (request.name()) {
            case SAMPLE -> received.forget();
            case POWER_DOWN -> setPath(Path.SILENT);
            case BREAK_PATH -> {
                if (broken == Path.ERRORED) {
                    requireWrongCheckBits(
                            ", so Rung cannot break the path; if the peer takes silence for loss of signal, set "
                                    + BREAK.name() + " = silence");
                }
                setPath(broken);
            }
            default -> Port.super.perform(request);
        }
    }

    @Override
    public void tidy(Runnable done) {
        fill = SignalUnit.OUT_OF_SERVICE;
        path = Path.WHOLE;
        errorsNoted = false;
        if (up) {
            repeatFill();
            sent.endCount();
            received.endCount();
        }
        done.run();
    }

    @Override
    public void close() {
        up = false;
        clock.stop();
        startLimit.stop();
        transport.close();
    }

    private void setPath(Path newPath) {
        path = newPath;
        transport.repeat(path == Path.SILENT ? Octets.EMPTY : fill.octets(), path == Path.ERRORED);
    }

    private void repeatFill() {
        Octets frame = fill.octets();
        if (path == Path.ERRORED) {
            transport.sendCorrupted(frame);
        } else if (path == Path.WHOLE) {
            transport.send(frame);
            if (up && !sent.countIfRepeated(frame)) {
                sent.begin(frame);
                listener.transferred(transfer(Direction.SENT, frame));
            }
        }
        setPath(path);
    }

    private void requireWrongCheckBits(String consequence) {
        if (!transport.capabilities().contains(Capability.BAD_CHECK_BITS)) {
            throw LinkException.beyondTransport(
                    "the transport of link " + line.name() + " cannot send wrong check bits" + consequence);
        }
    }

    private Transfer transfer(Direction direction, Octets frame) {
        return Transfer.decode(protocol, direction, frame, message -> LINK);
    }

    private void lose(String reason) {
        close();
        listener.down("link " + line.name() + ": " + reason);
    }

    private final class Arrivals implements Transport.Listener {
        @Override
        public void received(Octets frame) {
            if (!received.countIfRepeated(frame)) {
                received.begin(frame);
                Transfer transfer = transfer(Direction.RECEIVED, frame);
                if (transfer.message().is(Mtp2.MSU)) {
                    // An MSU is no fill: each copy of it is to be judged.
                    received.forget();
                }
                listener.transferred(transfer);
            }
            up = true;
            startLimit.stop();
        }

        @Override
        public void receivedCorrupted() {
            if (!errorsNoted) {
                notice("frames with wrong check bits are coming; they are discarded");
            }
            errorsNoted = true;
        }

        @Override
        public void notice(String text) {
            listener.notice("link " + line.name() + ": " + text);
        }

        /** A purpose may well have the IUT powered down, or its line pulled. */
        @Override
        public void interrupted(String reason) {
            notice(reason);
        }

        @Override
        public void failed(String reason) {
            lose(reason);
        }
    }
}
