package org.rung.model.pics;

import java.util.List;

/**
 * Whether a statement selects a purpose.
 *
 * @param unanswered the items without a usable answer on which the selection depends; empty unless undecided
 */
public record Decision(Kind kind, List<String> unanswered, String explanation) {
    public enum Kind {
        SELECTED,
        NOT_SELECTED,
        UNDECIDED
    }

    public boolean isSelected() {
        return kind == Kind.SELECTED;
    }
}
