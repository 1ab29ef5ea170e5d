package org.rung.sim.internal.qsig;

import java.util.Optional;
import org.rung.protocol.Value;
import org.rung.sim.internal.isdn.Elements;

/** Converts numbers and subaddresses between information elements and the arguments of operations. */
final class Addresses {
    private static final long PUBLIC = 1;
    private static final long PRIVATE = 9;
    private static final long NOT_AVAILABLE = 2;
    private static final long RESTRICTED_WITHOUT_NUMBER = 3;
    private static final long RESTRICTED = 1;
    private static final long USER_SPECIFIED = 2;

    private Addresses() {}

    /** Only public and private numbers have a type in an argument. */
    static Value.Group partyNumber(Value.Group element) {
        long plan = element.number("numberingPlan").orElse(0L);
        Value.Group number = Elements.copy(element, Value.Group.EMPTY, "numberingPlan", "digits");
        return plan == PUBLIC || plan == PRIVATE ? Elements.copy(element, number, "typeOfNumber") : number;
    }

    static Value.Group presentedNumber(Optional<Value.Group> element) {
        return element.filter(number -> !number.text("digits").orElse("").isEmpty())
                .map(number -> partyNumber(number)
                        .with(
                                "presentation",
                                Math.min(
                                        RESTRICTED,
                                        number.number("presentation").orElse(0L)))
                        .with("screening", number.number("screening").orElse(0L)))
                .orElse(Value.Group.EMPTY.with("presentation", NOT_AVAILABLE));
    }

    static Value.Group callingPartyNumber(Value.Group presented) {
        return presented.number("presentation").equals(Optional.of(RESTRICTED_WITHOUT_NUMBER))
                ? presented.with("presentation", RESTRICTED)
                : presented;
    }

    /** An NSAP subaddress has no odd indicator in an argument. */
    static Value.Group subaddress(Value.Group element) {
        return element.number("type").equals(Optional.of(USER_SPECIFIED)) ? element : element.without("odd");
    }
}
