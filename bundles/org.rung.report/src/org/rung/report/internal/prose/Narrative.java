package org.rung.report.internal.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.model.Party;
import org.rung.model.Purpose;
import org.rung.model.RequestKind;
import org.rung.model.Variant;
import org.rung.model.query.Elements;
import org.rung.trace.ladder.Ladder;

/** All that a document can say about the behaviour of one purpose. */
public final class Narrative {
    private static final int LONGEST_DETAIL = 220;

    private final Purpose purpose;
    private final Script script;

    Narrative(Purpose purpose, Script script) {
        this.purpose = purpose;
        this.script = script;
    }

    /** Empty unless the purpose marks a reaction. */
    public Optional<Sentence> sentence() {
        return SentenceWriter.of(script);
    }

    /** With all that each message holds, for a table. */
    public Ladder sequence() {
        return ExpectedLadder.of(script, Integer.MAX_VALUE);
    }

    /** For a picture, where a message that holds much has only the names of its elements. */
    public Ladder diagram() {
        return ExpectedLadder.of(script, LONGEST_DETAIL);
    }

    /** What is to be arranged, and which states reached, before the first thing happens. */
    public List<String> preconditions() {
        return inOrder(script.acts())
                .takeWhile(Narrative::isPrecondition)
                .map(Narrative::instruction)
                .toList();
    }

    private static boolean isPrecondition(Act act) {
        return act instanceof Act.States states && states.given()
                || act instanceof Act.Demand demand && demand.kind() == RequestKind.CONDITION;
    }

    /** The purpose's own description, or else one made from its steps. */
    public List<String> description() {
        if (!purpose.getDescription().isEmpty()) {
            return purpose.getDescription();
        }
        List<String> steps = new ArrayList<>();
        describe(inOrder(script.acts()).dropWhile(Narrative::isPrecondition).toList(), "", steps);
        steps.add("Check that the messages and their contents are those of the expected sequence.");
        steps.addAll(repetitions());
        return steps;
    }

    private static void describe(List<Act> acts, String context, List<String> steps) {
        for (Act act : acts) {
            if (act instanceof Act.Nest nest) {
                nest.branches()
                        .forEach(branch -> describe(
                                branch.acts(), English.join(", ", context, circumstance(nest.shape(), branch)), steps));
            } else if (act instanceof Act.Demand || act instanceof Act.States) {
                steps.add(
                        context.isEmpty()
                                ? instruction(act)
                                : English.capital(context) + ": " + English.lower(instruction(act)));
            }
        }
    }

    private static String circumstance(Act.Shape shape, Act.Branch branch) {
        return switch (shape) {
            case OPTIONAL -> "optionally";
            case EITHER -> English.join(", ", "as one alternative", branch.label());
            default -> branch.label();
        };
    }

    private static String instruction(Act act) {
        if (act instanceof Act.States states) {
            return (states.given() ? "Bring the IUT to " : "Check that the IUT is in ")
                    + Names.list(states.names(), "and") + ".";
        }
        Act.Demand demand = (Act.Demand) act;

        return English.ended("At " + English.the(Elements.titleOf(demand.party())) + ", " + demand.order());
    }

    /** A sentence for each way in which the purpose is played more than once. */
    public List<String> repetitions() {
        List<String> sentences = new ArrayList<>();
        for (Variant variant : purpose.getVariants()) {
            List<String> values = variant.getValues().stream().map(Terms::plain).toList();
            sentences.add("Run the test once for each of these values of <" + variant.getName() + ">: "
                    + Names.list(values, "and") + ".");
        }
        List<Party> parties = script.parties();
        if (purpose.isBothWays() && parties.size() > 1) {
            sentences.add("Run the test again with " + English.the(Elements.titleOf(parties.get(0))) + " and "
                    + English.the(Elements.titleOf(parties.get(1))) + " in each other's place.");
        }
        return sentences;
    }

    /** A sentence for each extra message that the purpose itself allows. */
    public List<String> tolerances() {
        return Elements.ofType(Act.flatten(script.acts()).toList(), Act.Tolerance.class).stream()
                .map(each -> English.ended(
                        English.capital(English.a(each.message())) + " message is allowed as well: " + each.reason()))
                .distinct()
                .toList();
    }

    private static Stream<Act> inOrder(List<Act> acts) {
        return acts.stream()
                .flatMap(act -> act instanceof Act.Nest nest && nest.shape() == Act.Shape.IN_ORDER
                        ? inOrder(nest.acts())
                        : Stream.of(act));
    }
}
