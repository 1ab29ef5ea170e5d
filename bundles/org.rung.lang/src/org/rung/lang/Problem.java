package org.rung.lang;

import java.util.List;
import org.rung.core.Diagnostic;

/**
 * A diagnostic with its exact place in the text, for editors.
 *
 * @param code what kind of problem it is, for quick fixes; may be empty
 * @param data what the quick fix needs; see each code
 */
public record Problem(Diagnostic diagnostic, int offset, int length, String code, List<String> data) {
    /** A reference leads nowhere. Data: the kind of thing, and the nearest name or an empty text. */
    public static final String UNKNOWN_REFERENCE = "unknown-reference";

    /** A name that the dictionary or the suite lacks. Data: the kind of thing, and the nearest name or an empty text. */
    public static final String UNKNOWN_NAME = "unknown-name";

    /** A purpose's identifier is taken or breaks the naming scheme. Data: the next free identifier, or an empty text. */
    public static final String BAD_IDENTIFIER = "bad-identifier";
}
