package org.rung.trace.ladder;

import java.util.Locale;
import java.util.function.Consumer;
import org.rung.core.Printable;
import org.rung.protocol.Transfer;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.internal.Lines;

/** Writes the full trace of a purpose: each message with its octets and all its fields, requests and deviations. */
public final class TraceText implements Consumer<Event> {
    private static final int TIME = 12;
    private static final String INDENT = " ".repeat(TIME + 4);

    private final Lines out;
    private final Repeats repeats = new Repeats();
    private final MessageText messages = new MessageText(INDENT);
    private long origin;

    public TraceText(Appendable out) {
        this.out = new Lines(out);
    }

    public static String of(Iterable<? extends Event> events) {
        StringBuilder text = new StringBuilder();
        events.forEach(new TraceText(text));
        return text.toString();
    }

    @Override
    public void accept(Event event) {
        repeats.endedBy(event).forEach(text -> timed(event, text));
        if (event instanceof Event.PurposeStarted purpose) {
            origin = event.time();
            line(purpose.identifier() + "  " + purpose.title());
            purpose.parties().stream()
                    .filter(party -> !party.title().isEmpty())
                    .forEach(party -> line("  " + party.name() + ": " + party.title()));
        } else if (event instanceof Event.TrialStarted trial) {
            line("");
            line("Trial" + (trial.label().isEmpty() ? "" : ": " + trial.label())
                    + trial.underTest()
                            .map(party -> " (" + party + " under test)")
                            .orElse(""));
        } else if (event instanceof Event.MessageSeen seen) {
            message(seen);
        } else if (event instanceof Event.Notice notice) {
            timed(
                    event,
                    lower(notice.topic())
                            + notice.party().map(party -> " at " + party).orElse("") + ": " + notice.text());
        } else if (event instanceof Event.Replied reply) {
            timed(event, "reply: " + reply.result() + (reply.reason().isEmpty() ? "" : " (" + reply.reason() + ")"));
        } else if (event instanceof Event.Deviated deviated) {
            timed(event, "deviation (" + deviated.deviation().verdict() + ")");
            deviated.deviation().lines().forEach(fact -> line(INDENT + fact));
        } else if (event instanceof Event.TrialFinished finished) {
            timed(event, "verdict of the trial: " + finished.verdict());
        } else if (event instanceof Event.PurposeFinished finished) {
            outcome(finished.outcome());
        }
    }

    private void message(Event.MessageSeen seen) {
        Transfer transfer = seen.transfer();
        String connection = transfer.connection().label();
        timed(
                seen,
                seen.from() + " -> " + seen.to() + "  " + transfer.message().type()
                        + (connection.isEmpty() ? "" : " (" + connection + ")") + "  [" + lower(seen.role())
                        + seen.source().map(place -> ", " + place).orElse("") + "]");
        StringBuilder text = new StringBuilder();
        messages.append(text, seen.protocol(), transfer);
        out.print(text.toString());
    }

    private void outcome(Outcome outcome) {
        line("");
        line("Verdict of " + outcome.identifier() + ": " + outcome.verdict());
        line(outcome.reason().isEmpty() ? "" : "  " + outcome.reason());
        outcome.reservations().forEach(reservation -> line("  reservation: " + reservation));
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private void timed(Event event, String text) {
        String time = Printable.seconds(event.time() - origin, 6);
        line(" ".repeat(Math.max(0, TIME - time.length())) + time + "  " + text);
    }

    private void line(String text) {
        out.print(Printable.of(text));
    }
}
