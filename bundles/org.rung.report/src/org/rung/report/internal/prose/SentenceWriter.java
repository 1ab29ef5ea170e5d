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
    private static final int LONGEST_LIST = 3;
    private static final String CONTAINING = " containing ";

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
    /** Whether "when" has been said for the clauses at hand. */
    private boolean conditional;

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
            } else if (mood != Mood.REACTION && isCondition(act)) {
                conditional = true;
                conditions.addAll(words(act));
                conditional = false;
            } else {
                clauses.get(mood).addAll(words(act));
            }
        }
    }

    private static boolean isCondition(Act act) {
        return act instanceof Nest nest
                ? nest.acts().stream().allMatch(SentenceWriter::isCondition)
                : act instanceof Act.Demand demand && demand.kind() == RequestKind.CONDITION;
    }

    private Sentence sentence() {
        String stimulus = English.join(
                ", ",
                English.join(" in ", "Ensure that the IUT", String.join(" and in ", states)),
                English.all(clauses.get(Mood.HISTORY)),
                conditions.isEmpty() ? "" : "when " + English.all(conditions),
                English.all(clauses.get(Mood.TRIGGER)));
        List<String> reactions = clauses.get(Mood.REACTION);
        String whole = English.ended(English.all(reactions));
        int last = reactions.size() - 1;
        return new Sentence(
                stimulus + ",",
                whole.length() <= LONGEST_PARAGRAPH && !whole.contains("\n") || last == 0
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
            return nested(nest);
        }
        return Stream.of(clause(act)).filter(text -> !text.isEmpty()).toList();
    }

    private List<String> nested(Nest nest) {
        List<String> inner = words(nest.acts());
        if (inner.isEmpty()) {
            return inner;
        }
        return switch (nest.shape()) {
            case POSTAMBLE -> List.of();
            case WHEN, THEN, PREAMBLE, IN_ORDER -> inner;
            case ANY_ORDER -> unordered(nest.acts());
            case OPTIONAL -> List.of("optionally " + English.all(inner));
            case REPEAT ->
                List.of(English.all(inner) + " (" + nest.branches().get(0).label() + ")");
            case EITHER, CASES, IF -> List.of(alternatives(nest.branches()));
        };
    }

    private List<String> unordered(List<Act> acts) {
        List<String> clauses = acts.stream()
                .map(act -> English.all(words(act)))
                .filter(text -> !text.isEmpty())
                .toList();
        return IntStream.range(0, clauses.size())
                .mapToObj(i -> i == 0
                        ? clauses.get(i)
                        : clauses.get(i)
                                .replaceFirst("^(sends |receives |" + "having \\w+ )?", "$1(before or after that) "))
                .toList();
    }

    /** Alternatives that differ only in what one message holds name that message once. */
    private String alternatives(List<Act.Branch> branches) {
        List<List<String>> clauses =
                branches.stream().map(branch -> words(branch.acts())).toList();
        String first = English.all(clauses.get(0));
        String message =
                first.substring(0, first.contains(CONTAINING) ? first.indexOf(CONTAINING) + CONTAINING.length() : 0);
        String shared = clauses.stream()
                        .allMatch(each -> each.size() == 1 && each.get(0).startsWith(message))
                ? message
                : "";
        List<String> rests = IntStream.range(0, branches.size())
                .mapToObj(i -> English.join(
                        " ",
                        clauses.get(i).isEmpty()
                                ? "with no message"
                                : English.all(clauses.get(i)).substring(shared.length()),
                        branches.get(i).label().isEmpty()
                                ? ""
                                : "(" + branches.get(i).label() + ")"))
                .toList();
        return shared + (rests.size() > 1 ? "either " : "") + String.join(", or ", rests);
    }

    private String clause(Act act) {
        if (act instanceof Act.Transmission message) {
            return transmission(message);
        }
        if (act instanceof Act.Demand demand) {
            String verb =
                    switch (demand.kind()) {
                        case ACTION -> mood.asking;
                        case CONDITION -> conditional ? "" : "once";
                        case OBSERVATION -> mood == Mood.REACTION ? "acts so that" : "once";
                    };
            return English.join(" ", verb, demand.wording()) + at(demand.party());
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
                        message.timing().isEmpty() ? "" : "(" + message.timing() + ")")
                + holding(contents);
    }

    private String holding(List<String> contents) {
        if (mood == Mood.REACTION && contents.size() > LONGEST_LIST) {
            return " containing:\n" + String.join(";\n", contents);
        }
        return contents.isEmpty() ? "" : CONTAINING + English.all(contents);
    }

    private String at(Party party) {
        return party == script.parties().get(0) ? "" : " at " + name(party);
    }

    private static String name(Party party) {
        return English.the(Elements.titleOf(party));
    }
}
