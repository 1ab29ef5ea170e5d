package org.rung.engine.internal;

import java.util.Map;
import java.util.stream.Collectors;
import org.rung.core.Durations;
import org.rung.core.Octets;
import org.rung.engine.Inputs;
import org.rung.protocol.Value;

/** The given values of a PIXIT, as the record of a run keeps them. */
final class PixitText {
    private static final String HEX = "hex \"";

    private PixitText() {}

    static Map<String, String> of(Inputs inputs) {
        return inputs.given().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().toString()));
    }

    /** @throws InputException if a text is no value */
    static Inputs read(Map<String, String> texts) {
        return new Inputs(
                texts.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> value(entry.getValue()))),
                true);
    }

    private static Value value(String text) {
        if (text.matches("\".*\"")) {
            return Value.of(text.substring(1, text.length() - 1));
        }
        if (text.matches(HEX + ".*\"")) {
            return Value.of(Octets.parse(text.substring(HEX.length(), text.length() - 1)));
        }
        return text.matches("-?\\d{1,18}") ? Value.of(Long.parseLong(text)) : Value.of(Durations.parse(text));
    }
}
