package org.rung.link;

import java.util.Optional;
import org.rung.protocol.Connection;
import org.rung.protocol.Value;

/**
 * What a purpose wants done at a party. It tells nothing of the purpose itself.
 *
 * @param name the condition, action or observation, as the suite declares it
 * @param connection the circuit or call concerned, if the step names one
 * @param text the request in words, with its arguments filled in
 */
public record Request(Kind kind, String name, Value.Group arguments, Optional<Connection> connection, String text) {
    /** Ends each trial that arranged something. */
    public static final Request RESTORE = new Request(
            Kind.RESTORE, "all", Value.Group.EMPTY, Optional.empty(), "undo what was arranged for this test");

    public enum Kind {
        /** Set up a test condition. */
        ARRANGE,
        /** Do something. */
        ASK,
        /** Say whether something that the link does not show has happened. */
        CONFIRM,
        RESTORE
    }

    /** The sentence that a person is shown. */
    public String question() {
        return switch (kind) {
            case ARRANGE -> "At the IUT, arrange that " + text + ".";
            case CONFIRM -> "At the IUT, is it so that " + text + "?";
            case ASK, RESTORE -> "At the IUT, " + text + ".";
        };
    }
}
