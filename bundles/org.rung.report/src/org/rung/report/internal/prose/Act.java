package org.rung.report.internal.prose;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.SourceLocation;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Party;
import org.rung.model.RequestKind;

/** A step of a purpose in words, with sequences played out and arguments filled in. */
sealed interface Act {
    /**
     * @param name as prose writes it: "CALL PROCEEDING (sc)"
     * @param timing its window and its label; may be empty
     */
    record Transmission(
            Party from,
            Party to,
            String name,
            boolean invalid,
            Optional<ConnectionDeclaration> connection,
            List<Content> contents,
            String timing,
            SourceLocation source)
            implements Act {}

    /** One thing that a message holds: for a sentence, and in brief for a table or a ladder. */
    record Content(String phrase, String brief) {}

    record Demand(RequestKind kind, Party party, String wording, SourceLocation source) implements Act {
        String order() {
            return switch (kind) {
                case CONDITION -> "arrange that " + wording;
                case ACTION -> wording;
                case OBSERVATION -> "confirm that " + wording;
            };
        }
    }

    /** Each name can follow "in" and "enters". */
    record States(boolean given, List<String> names, SourceLocation source) implements Act {}

    enum Shape {
        WHEN,
        THEN,
        PREAMBLE,
        POSTAMBLE,
        IN_ORDER,
        ANY_ORDER,
        OPTIONAL,
        REPEAT,
        EITHER,
        CASES,
        IF
    }

    /** {@code label} is a guard, a case's name or a count; it may be empty. */
    record Branch(String label, List<Act> acts) {}

    record Nest(Shape shape, List<Branch> branches) implements Act {
        static Nest of(Shape shape, String label, List<Act> acts) {
            return new Nest(shape, List.of(new Branch(label, acts)));
        }

        List<Act> acts() {
            return branches.stream().flatMap(branch -> branch.acts().stream()).toList();
        }
    }

    record Delay(boolean silence, String duration) implements Act {}

    record Timer(String name, boolean expiry) implements Act {}

    record Aside(String text) implements Act {}

    record Tolerance(String message, String reason) implements Act {}

    /** The acts and all that is nested in them. */
    static Stream<Act> flatten(List<Act> acts) {
        return acts.stream()
                .flatMap(act -> act instanceof Nest nest
                        ? Stream.concat(Stream.of(act), flatten(nest.acts()))
                        : Stream.of(act));
    }
}
