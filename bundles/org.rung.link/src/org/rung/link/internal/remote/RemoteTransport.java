package org.rung.link.internal.remote;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.remote.Packet.Kind;

/** The near end of a remote link. Until the far end is open, frames are lost as on a line that is not plugged in. */
final class RemoteTransport implements Transport, Pipe.User {
    /** {@code settings} are the link's, encoded. */
    record Terms(List<String> command, Path folder, Octets settings, Duration jitter, Duration patience) {}

    private final Terms terms;
    private final Set<Capability> capabilities;
    private final Scheduler scheduler;
    private final Playout playout;
    private Listener listener;
    private Child child;
    private Pipe pipe;
    private boolean farEndOpen;

    RemoteTransport(Terms terms, Set<Capability> capabilities, Scheduler scheduler) {
        this.terms = terms;
        this.capabilities = capabilities;
        this.scheduler = scheduler;
        playout = new Playout(
                scheduler,
                terms.jitter(),
                late -> listener.notice(
                        "a frame was held up on its way from the card, so its time is " + millis(late) + " late"));
    }

    private static String millis(Duration duration) {
        return duration.toMillis() + " ms";
    }

    @Override
    public Set<Capability> capabilities() {
        return capabilities;
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        child = new Child(terms.command(), terms.folder());
        pipe = new Pipe(child.output(), child.input(), terms.patience(), scheduler, this);
        pipe.send(Packet.of(Kind.OPEN, terms.settings()));
    }

    @Override
    public void received(Packet packet, long arrival) {
        switch (packet.kind()) {
            case HEARTBEAT -> playout.measure(packet.time(), arrival);
            case OPEN -> {
                farEndOpen = true;
                child.noteFamily();
                pipe.send(Packet.of(Kind.ECHO, Octets.EMPTY));
            }
            case ECHO ->
                listener.notice("the far end is open; the time from a message to its answer includes about "
                        + millis(terms.jitter().plusNanos(arrival - packet.time())) + " for the way there and back");
            case FAILED -> playout.afterAll(() -> fail(ending -> "at the far end, " + packet.text()));
            default -> playout.play(packet.time(), arrival, System.nanoTime() - arrival, () -> report(packet));
        }
    }

    private void report(Packet packet) {
        switch (packet.kind()) {
            case FRAME -> listener.received(packet.body());
            case CORRUPTED_FRAME -> listener.receivedCorrupted();
            case NOTICE -> listener.notice(packet.text());
            case READY -> listener.ready();
            case INTERRUPTED -> listener.interrupted(packet.text());
            default -> ended(Optional.of("it sent a packet that only the near end sends"));
        }
    }

    @Override
    public void ended(Optional<String> trouble) {
        playout.afterAll(() ->
                fail(ending -> "the remote link through " + terms.command().get(0) + " is lost: "
                        + trouble.map(text -> text + "; ").orElse("") + ending));
    }

    /** {@code reason} is made from how the process ended. */
    private void fail(UnaryOperator<String> reason) {
        stop().map(reason).ifPresent(listener::failed);
    }

    @Override
    public void send(Octets frame) {
        forward(Kind.FRAME, frame);
    }

    @Override
    public void sendCorrupted(Octets frame) {
        forward(Kind.CORRUPTED_FRAME, frame);
    }

    @Override
    public void repeat(Octets unit, boolean corrupted) {
        forward(corrupted ? Kind.CORRUPTED_FILL : Kind.FILL, unit);
    }

    private void forward(Kind kind, Octets frame) {
        if (farEndOpen) {
            pipe.send(Packet.of(kind, frame));
        }
    }

    private Optional<String> stop() {
        if (pipe == null) {
            return Optional.empty();
        }
        farEndOpen = false;
        playout.clear();
        child.noteFamily();
        pipe.close();
        pipe = null;
        return Optional.of(child.end());
    }

    @Override
    public void close() {
        stop();
    }
}
