package org.rung.lang.internal.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.rung.lang.Problem;
import org.rung.model.CallStateUse;
import org.rung.model.Party;
import org.rung.model.Pattern;
import org.rung.model.RungPackage.Literals;
import org.rung.model.Suite;
import org.rung.model.query.Elements;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.CallState;

/** Messages, fields, values and operations against the protocol's dictionary. */
public class DictionaryChecks extends Checks {
    @Check
    public void patternFitsTheDictionary(Pattern pattern) {
        Dictionaries.protocolAt(pattern)
                .ifPresent(protocol -> new PatternReview(protocol, finding -> {
                            if (finding.unknown().isPresent()) {
                                PatternReview.Unknown unknown =
                                        finding.unknown().get();
                                error(
                                        finding.message(),
                                        finding.element(),
                                        finding.feature(),
                                        Problem.UNKNOWN_NAME,
                                        unknown.noun(),
                                        unknown.nearest());
                            } else {
                                error(finding.message(), finding.element(), finding.feature());
                            }
                        })
                        .review(pattern));
    }

    /** A part that names no protocol can only be checked where a suite gives it one. */
    @Check
    public void partsWithoutProtocolFitTheSuites(Suite suite) {
        Dictionaries.protocolAt(suite).ifPresent(protocol -> {
            PatternReview review = new PatternReview(
                    protocol,
                    finding -> error(
                            placeOf(finding.element(), suite) + ": " + finding.message(), suite, Literals.NAMED__NAME));
            Vocabulary.ofWhole(suite).sources().stream()
                    .filter(part -> Vocabulary.of(part).protocol().isEmpty())
                    .forEach(part -> Elements.inside(part, Pattern.class).forEach(review::review));
        });
    }

    @Check
    public void callStateExistsOnThatSide(CallStateUse use) {
        Dictionaries.protocolAt(use).ifPresent(protocol -> {
            List<Party> parties = Vocabulary.at(use).all(Party.class);
            String side = parties.isEmpty() ? null : parties.get(0).getSide();
            List<String> own = protocol.callStates().stream()
                    .filter(state -> side == null
                            || state.side().isEmpty()
                            || state.side().equals(side))
                    .map(CallState::name)
                    .toList();
            if (protocol.callStates().stream().noneMatch(state -> state.name().equals(use.getState()))) {
                unknown(
                        "call state",
                        use.getState(),
                        " in " + protocol.title(),
                        own,
                        use,
                        Literals.CALL_STATE_USE__STATE);
            } else if (!own.contains(use.getState())) {
                error("the " + side + " side has no call state " + use.getState(), Literals.CALL_STATE_USE__STATE);
            }
            if (use.getParty() == null && parties.size() > 2) {
                error(
                        "say on which interface: add 'at' and the party at its other end",
                        Literals.CALL_STATE_USE__STATE);
            }
        });
    }
}
