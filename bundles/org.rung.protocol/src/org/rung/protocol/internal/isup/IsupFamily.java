package org.rung.protocol.internal.isup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.protocol.EncodeException;
import org.rung.protocol.Value;
import org.rung.protocol.internal.coding.Element;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.dictionary.Family;
import org.rung.protocol.internal.dictionary.MessageEntry;

final class IsupFamily implements Family {
    @Override
    public String elementNoun() {
        return "parameter";
    }

    @Override
    public Part body(MessageEntry message) {
        if (message.isMarked("plain")) {
            return message.layout();
        }
        Map<String, List<Element>> lists = message.lists(elementNoun(), List.of("fixed", "variable", "optional"));
        List<Parameters.Fixed> fixed = new ArrayList<>();
        for (Element parameter : lists.getOrDefault("fixed", List.of())) {
            try {
                fixed.add(new Parameters.Fixed(
                        parameter,
                        new Output(parameter.name(), Value.Group.EMPTY)
                                .encode(parameter.contents())
                                .length()));
            } catch (EncodeException noLength) {
                throw message.error(
                        parameter.name() + " cannot be written with its defaults: " + noLength.getMessage());
            }
        }
        List<Element> variable = lists.getOrDefault("variable", List.of());
        Part parameters = new Parameters(fixed, variable, Optional.ofNullable(lists.get("optional")));
        return GroupRange.check(message.name(), parameters);
    }
}
