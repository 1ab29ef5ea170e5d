package org.rung.link.internal.mtp;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.protocol.Direction;
import org.rung.protocol.internal.mtp.SignalUnit;
import org.rung.trace.Frame;

/** The signalling data link under a level 2: keeps it filled, delimits what comes, and shows the units that matter. */
final class DataLink implements Transport.Listener {
    private static final Duration KEEP_ALIVE = Duration.ofMillis(500);
    /** Lets a reply carry the acknowledgement, and one FISU serve a burst of messages. */
    private static final Duration FILL_DELAY = Duration.ofMillis(5);

    interface Terminal {
        /** The FISU or LSSU that is to be repeated now. */
        SignalUnit fill();

        void received(SignalUnit unit);

        void receivedInError();

        void signalLost(String reason);

        void lost(String reason);
    }

    /** What a unit says, apart from the sequence numbers that each message moves on. */
    private record Gist(int bib, int fib, Octets payload) {}

    private final Line line;
    private final Terminal terminal;
    private final FillClock clock;
    private final Countdown fillDelay;
    private final Map<Direction, Gist> shownFill = new EnumMap<>(Direction.class);
    private LinkObserver observer;
    private boolean open;
    /** While the link is broken, the last unit that got through; else null. */
    private SignalUnit frozen;

    private long messagesUntilDeaf;

    DataLink(Line line, Scheduler scheduler, Terminal terminal) {
        this.line = line;
        this.terminal = terminal;
        this.clock = new FillClock(scheduler, KEEP_ALIVE, this::fillNow);
        this.fillDelay = new Countdown(scheduler, FILL_DELAY);
    }

    void open(LinkObserver newObserver) {
        observer = newObserver;
        line.transport().open(this);
        open = true;
        clock.start();
        fillNow();
    }

    void send(SignalUnit wanted) {
        if (open) {
            SignalUnit unit = frozen == null ? wanted : frozen;
            Octets frame = unit.octets();
            line.transport().send(frame);
            line.transport().repeat(FillClock.fillAfter(unit).octets(), false);
            show(Direction.SENT, unit, frame);
        }
    }

    void fillNow() {
        fillDelay.stop();
        send(terminal.fill());
    }

    void fillSoon() {
        fillDelay.startUnlessRunning(this::fillNow);
    }

    /** From now on the peer hears only the present fill, and after so many more MSUs it is not heard either. */
    void breakAfter(long messages) {
        frozen = terminal.fill();
        messagesUntilDeaf = messages;
    }

    void mend() {
        frozen = null;
    }

    private boolean isListening() {
        return open && (frozen == null || messagesUntilDeaf > 0);
    }

    @Override
    public void received(Octets frame) {
        if (isListening()) {
            SignalUnit.parse(frame)
                    .ifPresentOrElse(
                            unit -> {
                                messagesUntilDeaf -= unit.isMessage() ? 1 : 0;
                                show(Direction.RECEIVED, unit, frame);
                                terminal.received(unit);
                            },
                            terminal::receivedInError);
        }
    }

    @Override
    public void receivedCorrupted() {
        if (isListening()) {
            terminal.receivedInError();
        }
    }

    @Override
    public void notice(String text) {
        observer.notice("link " + line.name() + ": " + text);
    }

    @Override
    public void interrupted(String reason) {
        notice(reason);
        terminal.signalLost(reason);
    }

    @Override
    public void failed(String reason) {
        close();
        terminal.lost(reason);
    }

    private void show(Direction direction, SignalUnit unit, Octets frame) {
        if (!unit.isMessage()) {
            Gist gist = new Gist(unit.backward().indicator(), unit.forward().indicator(), unit.payload());
            if (gist.equals(shownFill.put(direction, gist))) {
                return;
            }
        }
        observer.frame(line.name(), new Frame(Frame.Layer.MTP2, direction, frame));
    }

    void close() {
        open = false;
        clock.stop();
        fillDelay.stop();
        line.transport().close();
    }
}
