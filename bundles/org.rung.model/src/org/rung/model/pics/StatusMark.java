package org.rung.model.pics;

import java.util.Locale;
import java.util.Optional;

/** A status of ISO/IEC 9646-7. {@code text} is its usual spelling, and so tells option groups apart. */
public record StatusMark(Kind kind, String text) {
    public enum Kind {
        MANDATORY,
        OPTIONAL,
        GROUPED,
        PROHIBITED,
        OUT_OF_SCOPE,
        NOT_APPLICABLE
    }

    static final StatusMark NOT_APPLICABLE = new StatusMark(Kind.NOT_APPLICABLE, "n/a");

    public static Optional<StatusMark> parse(String written) {
        String text = written.toLowerCase(Locale.ROOT).replaceFirst("^o\\.?0*(?=\\d)", "o.");
        Kind kind =
                switch (text) {
                    case "m" -> Kind.MANDATORY;
                    case "o" -> Kind.OPTIONAL;
                    case "x" -> Kind.PROHIBITED;
                    case "i" -> Kind.OUT_OF_SCOPE;
                    case "n/a" -> Kind.NOT_APPLICABLE;
                    default -> text.matches("o\\.\\d+") ? Kind.GROUPED : null;
                };
        return Optional.ofNullable(kind).map(known -> new StatusMark(known, text));
    }
}
