package org.rung.trace.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.core.SourceLocation;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldTree;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Verdict;

/** One row of a ladder. Times are nanoseconds since the purpose began, or {@link #NO_TIME}. */
public sealed interface Row {
    long NO_TIME = Long.MIN_VALUE;

    /** The words of the row, for searching and for screen readers. */
    String text();

    default long time() {
        return NO_TIME;
    }

    default Optional<SourceLocation> source() {
        return Optional.empty();
    }

    /** The start of a purpose or, if not {@code major}, of a trial. */
    record Heading(String text, boolean major) implements Row {}

    enum Look {
        PLAIN,
        /** An extra message that the suite declares harmless. */
        ALLOWED,
        UNEXPECTED,
        /** Traffic around the judged behaviour, such as clearing up. */
        UNJUDGED,
        /** What a failed purpose expected at this point. */
        MISSING
    }

    /** What crossed the link. A message that was not judged is decoded again on demand, so that a long capture fits. */
    record Content(Protocol protocol, Octets octets, List<String> defects, Optional<Message> judged) {
        public List<FieldTree> fields() {
            try {
                return FieldTree.of(
                        protocol,
                        judged.isPresent()
                                ? judged.get()
                                : protocol.decode(octets).message());
            } catch (DecodeException malformed) {
                return List.of();
            }
        }
    }

    /**
     * @param detail key values or constraints; may be empty
     * @param count how many times in a row the message was seen
     */
    record Arrow(
            long time,
            Route route,
            String message,
            String detail,
            Look look,
            long count,
            Optional<Content> content,
            Optional<SourceLocation> source)
            implements Row {
        /** An arrow as a purpose writes it. */
        public static Arrow planned(Route route, String message, String detail, Optional<SourceLocation> source) {
            return new Arrow(NO_TIME, route, message, detail, Look.PLAIN, 1, Optional.empty(), source);
        }

        /** What stands on the arrow: "IAM (CIC 5)". */
        public String label() {
            String prefix =
                    switch (look) {
                        case MISSING -> "expected: ";
                        case UNEXPECTED -> "unexpected: ";
                        case ALLOWED -> "allowed: ";
                        case PLAIN, UNJUDGED -> "";
                    };
            return prefix
                    + message
                    + (route.connection().isEmpty() ? "" : " (" + route.connection() + ")")
                    + (count > 1 ? " x " + count : "");
        }

        @Override
        public String text() {
            return (route.from() + " -> " + route.to() + " " + label() + " " + detail).strip();
        }

        Arrow repeated(long times) {
            return new Arrow(time, route, message, detail, look, times, content, source);
        }
    }

    /** The lifelines of an arrow, by name, and its connection, which may be empty. */
    record Route(String from, String to, String connection) {}

    record Note(long time, Event.Topic topic, Optional<String> party, String text, Optional<SourceLocation> source)
            implements Row {}

    enum Edge {
        OPEN,
        /** Between two alternatives. */
        DIVIDE,
        CLOSE
    }

    /** An edge of a frame around rows, such as "optional", "either", "or" and "repeat 3 times". */
    record Border(Edge edge, String text) implements Row {}

    record Finding(long time, Deviation deviation) implements Row {
        @Override
        public String text() {
            return String.join("\n", facts());
        }

        @Override
        public Optional<SourceLocation> source() {
            return deviation.source();
        }

        /** What the arrows above the finding do not show. */
        public List<String> facts() {
            List<String> facts = new ArrayList<>(List.of(deviation.summary()));
            deviation.differences().stream()
                    .map(Object::toString)
                    .filter(difference -> !deviation.summary().contains(difference))
                    .forEach(facts::add);
            deviation.source().ifPresent(place -> facts.add("at " + place));
            return facts;
        }
    }

    /** The verdict of a purpose or, if not {@code major}, of a trial. */
    record Result(long time, Verdict verdict, String text, boolean major) implements Row {}
}
