package org.rung.engine.internal;

import java.util.List;
import org.rung.model.Alternative;
import org.rung.model.Arrow;
import org.rung.model.Either;
import org.rung.model.FieldConstraint;
import org.rung.model.NumberLiteral;
import org.rung.model.Party;
import org.rung.model.RungFactory;
import org.rung.model.Step;
import org.rung.model.ValueTest;
import org.rung.protocol.CallState;
import org.rung.protocol.Field;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Writes the enquiry about a call state, and its acceptable answers, as ordinary steps. */
final class StateProbe {
    private static final RungFactory MODEL = RungFactory.eINSTANCE;

    private StateProbe() {}

    static List<Step> steps(CallState state, Party asker, Party asked) {
        Either answers = MODEL.createEither();
        for (Message answer : state.answers()) {
            Alternative alternative = MODEL.createAlternative();
            alternative.getSteps().add(arrow(asked, asker, answer));
            answers.getAlternatives().add(alternative);
        }
        return List.of(arrow(asker, asked, state.enquiry()), answers);
    }

    private static Arrow arrow(Party sender, Party receiver, Message message) {
        Arrow arrow = MODEL.createArrow();
        arrow.setSender(sender);
        arrow.setReceiver(receiver);
        arrow.setMessage(message.type());
        constrain(arrow, "", message.fields());
        return arrow;
    }

    private static void constrain(Arrow arrow, String prefix, Value.Group group) {
        for (Field field : group.fields()) {
            if (field.value() instanceof Value.Group inner) {
                constrain(arrow, prefix + field.name() + ".", inner);
                continue;
            }
            NumberLiteral number = MODEL.createNumberLiteral();
            number.setValue(((Value.Int) field.value()).number());
            ValueTest test = MODEL.createValueTest();
            test.setValue(number);
            FieldConstraint constraint = MODEL.createFieldConstraint();
            constraint.setPath(prefix + field.name());
            constraint.setTest(test);
            arrow.getConstraints().add(constraint);
        }
    }
}
