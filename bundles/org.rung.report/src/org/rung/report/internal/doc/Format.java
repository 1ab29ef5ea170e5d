package org.rung.report.internal.doc;

import java.util.Set;

/** How a paragraph looks. The size is in points, and all else in twips. */
public record Format(
        Family family, int size, Alignment alignment, Spacing spacing, int left, int hanging, Set<Trait> traits) {
    public enum Family {
        SERIF("Times New Roman"),
        SANS("Arial"),
        MONO("Courier New");

        private final String officeName;

        Family(String officeName) {
            this.officeName = officeName;
        }

        public String officeName() {
            return officeName;
        }
    }

    public enum Alignment {
        LEFT,
        CENTER,
        RIGHT
    }

    public enum Trait {
        BOLD,
        KEEP_WITH_NEXT,
        NEW_PAGE,
        RULE_ABOVE,
        RULE_BELOW
    }

    public record Spacing(int before, int after) {}

    static final Format BODY = new Format(Family.SERIF, 10, Alignment.LEFT, new Spacing(0, 180), 0, 0, Set.of());

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    Format font(Family other, int points) {
        return new Format(other, points, alignment, spacing, left, hanging, traits);
    }

    Format sans(int points) {
        return font(Family.SANS, points);
    }

    Format aligned(Alignment other) {
        return new Format(family, size, other, spacing, left, hanging, traits);
    }

    Format spaced(int before, int after) {
        return new Format(family, size, alignment, new Spacing(before, after), left, hanging, traits);
    }

    Format indented(int indent, int hang) {
        return new Format(family, size, alignment, spacing, indent, hang, traits);
    }

    /** With these traits and no others. */
    Format only(Trait... chosen) {
        return new Format(family, size, alignment, spacing, left, hanging, Set.of(chosen));
    }
}
