package org.rung.lang.internal.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;
import org.rung.model.Arrow;
import org.rung.model.Cases;
import org.rung.model.FieldConstraint;
import org.rung.model.Invocation;
import org.rung.model.Party;
import org.rung.model.Purpose;
import org.rung.model.RungPackage.Literals;
import org.rung.model.SequenceCall;
import org.rung.model.query.Elements;
import org.rung.model.query.Reach;
import org.rung.model.query.Vocabulary;

/** Whether the steps of a purpose make sense in their order. */
public class BehaviourChecks extends Checks {
    private static final int MOST_TRIALS = 1_000;

    @Check
    public void arrowJoinsTwoParties(Arrow arrow) {
        if (Elements.exists(arrow.getSender()) && arrow.getSender() == arrow.getReceiver()) {
            error("an arrow must go to another party", Literals.ARROW__RECEIVER);
        }
    }

    @Check
    public void casesStandInAPurpose(Cases cases) {
        distinct("case", cases.getCases());
        if (Elements.enclosing(cases, Purpose.class).isEmpty()) {
            error("cases may stand only in a purpose; use 'either' here", cases, null);
        }
    }

    @Check
    public void onlyTwoPartiesAreSwapped(SequenceCall call) {
        if (call.isReversed() && Vocabulary.at(call).all(Party.class).size() > 2) {
            error("'reversed' needs exactly two parties", Literals.SEQUENCE_CALL__REVERSED);
        }
    }

    @Check
    public void captureHidesNoName(FieldConstraint constraint) {
        if (constraint.getCapture() != null && NameScope.fixedAt(constraint).contains(constraint.getCapture())) {
            error(
                    "'" + constraint.getCapture() + "' already names a parameter, a variant or a connection",
                    Literals.FIELD_CONSTRAINT__CAPTURE);
        }
    }

    @Check
    public void trialsAreWellDefined(Purpose purpose) {
        distinct("variant", purpose.getVariants());
        if (purpose.isBothWays() && Vocabulary.at(purpose).all(Party.class).size() > 2) {
            error("'both ways' needs exactly two parties", Literals.PURPOSE__BOTH_WAYS);
        }
        double trials = Stream.concat(
                        purpose.getVariants().stream()
                                .map(variant -> variant.getValues().size()),
                        Elements.inside(purpose, Cases.class).stream()
                                .map(cases -> cases.getCases().size()))
                .reduce(1.0, (product, count) -> product * count, (left, right) -> left * right);
        if (trials > MOST_TRIALS) {
            error(
                    "its variants and cases make more than the limit of " + MOST_TRIALS + " trials",
                    Literals.NAMED__NAME);
        }
    }

    @Check
    public void stepsFollowFromEachOther(Purpose purpose) {
        if (purpose.getSteps().isEmpty()) {
            if (purpose.getProse() == null && purpose.getNotApplicable() == null) {
                error("the purpose has no steps; give it some, or 'prose' or 'not applicable'", Literals.NAMED__NAME);
            }
            return;
        }
        List<Party> parties = Vocabulary.at(purpose).all(Party.class);
        if (parties.size() < 2
                || Reach.of(purpose, Arrow.class).stream().anyMatch(arrow -> !Elements.exists(arrow.getSender()))
                || Reach.of(purpose, Invocation.class).stream()
                        .anyMatch(invocation -> Reach.calleeOf(invocation).isEmpty())) {
            return;
        }
        Flow.Facts facts = new Flow(parties, (problem, element, step) -> {
                    boolean own = EcoreUtil.isAncestor(purpose, element);
                    error(own ? problem : problem + " (" + placeOf(element, purpose) + ")", own ? element : step, null);
                })
                .through(purpose);
        parties.stream()
                .limit(purpose.isBothWays() ? 2 : 1)
                .filter(party -> !facts.observed().contains(party))
                .findFirst()
                .ifPresent(party -> error(
                        "the purpose need not observe anything of " + party.getName()
                                + ", so it could not fail; its body needs a message from " + party.getName()
                                + ", a silence, a confirmation or a checked state",
                        Literals.NAMED__NAME));
    }
}
