package org.rung.trace.capture;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.rung.protocol.Protocol;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Verdict;

/** Turns any capture into the events of a ladder, with times from its first packet. */
public final class CaptureEvents {
    private final Dissector dissector;
    private final Consumer<Event> events;
    private OptionalLong origin = OptionalLong.empty();

    private CaptureEvents(Optional<Protocol> variant, Consumer<Event> events) {
        this.dissector = Dissector.ofAll(variant);
        this.events = events;
    }

    /**
     * Gives each message, comment and flaw as it is read. To stop early, throw from {@code events}.
     *
     * @param variant as for {@link Dissector#ofAll}
     * @throws InputException if the file cannot be read as a capture
     */
    public static CaptureSummary read(Path file, Optional<Protocol> variant, Consumer<Event> events) {
        CaptureEvents reader = new CaptureEvents(variant, events);
        CaptureSummary summary = CaptureReader.read(file, reader::accept);
        summary.flaws().forEach(flaw -> reader.problem(summary.end(), flaw));
        return summary;
    }

    private void accept(Captured found) {
        if (found instanceof Captured.Signal signal) {
            long time = since(signal.time());
            dissector.dissect(signal).ifPresent(message -> show(time, message));
        } else if (found instanceof Captured.Loss loss) {
            problem(loss.time(), "packet " + loss.packet() + ": " + loss.problem());
        } else if (found instanceof Captured.Noted noted && noted.event() instanceof Event.TrialStarted trial) {
            events.accept(new Event.TrialStarted(since(trial.time()), trial.label(), trial.underTest()));
        } else if (found instanceof Captured.Comment comment) {
            notice(since(comment.time()), Event.Topic.REMARK, comment.text());
        }
    }

    /** Signal units name no point code, so they cannot stand between the lifelines of the messages. */
    private void show(long time, CapturedMessage message) {
        Captured.Signal signal = message.signal();
        String type = message.transfer().message().type();
        if (signal.layer() != Captured.Layer.MTP2) {
            events.accept(new Event.MessageSeen(
                    time,
                    signal.from(),
                    signal.to(),
                    message.protocol(),
                    message.transfer(),
                    Event.Role.UNJUDGED,
                    Optional.empty()));
        } else if (!type.equals("FISU")) {
            notice(
                    time,
                    Event.Topic.LINK,
                    signal.link() + ": " + type
                            + signal.direction()
                                    .map(way -> " " + way.name().toLowerCase(Locale.ROOT))
                                    .orElse(""));
        }
    }

    private void notice(long time, Event.Topic topic, String text) {
        events.accept(new Event.Notice(time, topic, Optional.empty(), text, Optional.empty()));
    }

    private void problem(long time, String text) {
        events.accept(new Event.Deviated(since(time), Deviation.of(Verdict.INCONCLUSIVE, text, Optional.empty())));
    }

    private long since(long time) {
        if (origin.isEmpty()) {
            origin = OptionalLong.of(time);
        }
        return time - origin.getAsLong();
    }
}
