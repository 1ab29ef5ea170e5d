package org.rung.report.internal.prose;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.model.Party;
import org.rung.model.RequestKind;
import org.rung.model.query.Elements;
import org.rung.report.internal.prose.Act.Nest;
import org.rung.report.internal.prose.Act.Shape;

/** Writes the sentence of a purpose that marks its trigger and its reaction. */
final class SentenceWriter {
    private static final int LONGEST_PARAGRAPH = 260;

    /** The verbs of one part of the sentence. */
    private enum Mood {
        HISTORY(
                "having sent",
                "having received",
                "having been asked to",
                "having started timer",
                "after expiry of timer"),
        TRIGGER("on sending", "on receipt of", "on a request to", "on starting timer", "on expiry of timer"),
        REACTION("sends", "receives", "is asked to", "starts timer", "on expiry of timer");

        private final String sending;
        private final String receiving;
        private final String asking;
        private final String starting;
        private final String expiring;

        Mood(String sending, String receiving, String asking, String starting, String expiring) {
            this.sending = sending;
            this.receiving = receiving;
            this.asking = asking;
            this.starting = starting;
            this.expiring = expiring;
        }
    }

    private final Script script;
    private final List<String> states = new ArrayList<>();
    private final List<String> conditions = new ArrayList<>();
    private final Map<Mood, List<String>> clauses = new EnumMap<>(Mood.class);
    private Mood mood = Mood.HISTORY;

    private SentenceWriter(Script script) {
        this.script = script;
        Stream.of(Mood.values()).forEach(each -> clauses.put(each, new ArrayList<>()));
    }

    static Optional<Sentence> of(Script script) {
        SentenceWriter writer = new SentenceWriter(script);
        writer.sort(script.acts());
        return writer.mood == Mood.REACTION
                        && !writer.clauses.get(Mood.REACTION).isEmpty()
                ? Optional.of(writer.sentence())
                : Optional.empty();
    }

    private void sort(List<Act> acts) {
        for (Act act : acts) {
            if (act instanceof Nest nest
                    && EnumSet.of(Shape.IN_ORDER, Shape.PREAMBLE, Shape.WHEN, Shape.THEN)
                            .contains(nest.shape())) {
                if (nest.shape() == Shape.THEN || nest.shape() == Shape.WHEN && mood == Mood.HISTORY) {
                    mood = nest.shape() == Shape.THEN ? Mood.REACTION : Mood.TRIGGER;
                }
                sort(nest.acts());
            } else if (mood == Mood.HISTORY && act instanceof Act.States given) {
                states.addAll(given.names());
            } else if (mood != Mood.REACTION
                    && act instanceof Act.Demand demand
                    && demand.kind() == RequestKind.CONDITION) {
                conditions.add(demand.wording() + at(demand.party()));
            } else {
                clauses.get(mood).addAll(words(act));
            }
        }
    }

    private Sentence sentence() {
        String stimulus = English.join(
                ", ",
                English.join(" in ", "Ensure that the IUT", String.join(" and in ", states)),
                English.all(clauses.get(Mood.HISTORY)),
                conditions.isEmpty() ? "" : "when " + Names.list(conditions, "and"),
                English.all(clauses.get(Mood.TRIGGER)));
        List<String> reactions = clauses.get(Mood.REACTION);
        String whole = English.ended(English.all(reactions));
        int last = reactions.size() - 1;
        return new Sentence(
                stimulus + ",",
                whole.length() <= LONGEST_PARAGRAPH || last == 0
                        ? List.of(whole)
                        : IntStream.rangeClosed(0, last)
                                .mapToObj(i ->
                                        i < last ? reactions.get(i) + "," : English.ended("and " + reactions.get(i)))
                                .toList());
    }

    private List<String> words(List<Act> acts) {
        return acts.stream().flatMap(act -> words(act).stream()).toList();
    }

    private List<String> words(Act act) {
        if (act instanceof Nest nest) {
            return words(nest.acts()).isEmpty() ? List.of() : nested(nest);
        }
        return Stream.of(clause(act)).filter(text -> !text.isEmpty()).toList();
    }

    private List<String> nested(Nest nest) {
        String all = English.all(words(nest.acts()));
        List<String> branches =
                nest.branches().stream().map(branch -> branch(nest, branch)).toList();
        return switch (nest.shape()) {
            case POSTAMBLE -> List.of();
            case WHEN, THEN, PREAMBLE, IN_ORDER -> words(nest.acts());
            case ANY_ORDER -> unordered(words(nest.acts()));
            case OPTIONAL -> List.of("optionally " + all);
            case REPEAT -> List.of(all + " (" + nest.branches().get(0).label() + ")");
            case EITHER, CASES ->
                List.of((nest.shape() == Shape.EITHER ? "either " : "") + String.join(", or ", branches));
            case IF -> List.of(String.join(", ", branches));
        };
    }

    private static List<String> unordered(List<String> clauses) {
        List<String> marked = new ArrayList<>(clauses);
        int last = marked.size() - 1;
        marked.set(
                last,
                marked.get(last)
                        + (last == 0
                                ? ""
                                : last == 1
                                        ? " (these two in either order)"
                                        : " (these " + marked.size() + " in any order)"));
        return marked;
    }

    private String branch(Nest nest, Act.Branch branch) {
        List<String> clauses = words(branch.acts());
        String label = nest.shape() == Shape.CASES ? "in " + branch.label() : branch.label();
        return English.join(", ", label, clauses.isEmpty() ? "with no message" : English.all(clauses));
    }

    private String clause(Act act) {
        if (act instanceof Act.Transmission message) {
            return transmission(message);
        }
        if (act instanceof Act.Demand demand) {
            String verb =
                    switch (demand.kind()) {
                        case ACTION -> mood.asking;
                        case CONDITION -> "once";
                        case OBSERVATION -> mood == Mood.REACTION ? "acts so that" : "once";
                    };
            return verb + " " + demand.wording() + at(demand.party());
        }
        if (act instanceof Act.States entered) {
            return (mood == Mood.REACTION ? "enters " : "in ") + Names.list(entered.names(), "and");
        }
        if (act instanceof Act.Timer timer) {
            return (timer.expiry() ? mood.expiring : mood.starting) + " " + timer.name();
        }
        if (act instanceof Act.Delay delay) {
            boolean reacting = mood == Mood.REACTION;
            return (delay.silence()
                            ? reacting ? "sends no message for " : "after no message for "
                            : reacting ? "waits for " : "after ")
                    + delay.duration();
        }
        return act instanceof Act.Aside aside ? aside.text() : "";
    }

    private String transmission(Act.Transmission message) {
        boolean sent = message.from() == script.parties().get(0);
        boolean received = message.to() == script.parties().get(0);
        boolean several = script.parties().size() > 2;
        List<String> contents =
                message.contents().stream().map(Act.Content::phrase).toList();
        return English.join(
                " ",
                sent ? mood.sending : received ? mood.receiving : "after",
                English.a((message.invalid() ? "invalid " : "") + message.name() + " message"),
                several && !sent ? "from " + name(message.from()) : "",
                several && !received ? "to " + name(message.to()) : "",
                message.connection()
                        .filter(connection -> connection.getTitle() != null)
                        .map(connection -> "on " + English.the(connection.getTitle()))
                        .orElse(""),
                message.timing().isEmpty() ? "" : "(" + message.timing() + ")",
                contents.isEmpty() ? "" : "containing " + English.all(contents));
    }

    private String at(Party party) {
        return party == script.parties().get(0) ? "" : " at " + name(party);
    }

    private static String name(Party party) {
        return English.the(Elements.titleOf(party));
    }
}
