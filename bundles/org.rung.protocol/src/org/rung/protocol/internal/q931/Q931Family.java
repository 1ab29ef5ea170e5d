package org.rung.protocol.internal.q931;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.protocol.CallState;
import org.rung.protocol.Message;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Operation;
import org.rung.protocol.internal.coding.Element;
import org.rung.protocol.internal.coding.InformationElements;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.dictionary.Family;
import org.rung.protocol.internal.dictionary.MessageEntry;

final class Q931Family implements Family {
    private static final int INVALID_CALL_REFERENCE = 81;
    /** A STATUS with any other cause was sent unasked, and may tell of an earlier state. */
    private static final List<Integer> ANSWERING_CAUSES = List.of(30, 97, 98);

    private final String componentNoun;

    Q931Family(String componentNoun) {
        this.componentNoun = componentNoun;
    }

    @Override
    public String elementNoun() {
        return "information element";
    }

    @Override
    public Part body(MessageEntry message) {
        Map<String, List<Element>> lists = message.lists("element", List.of("mandatory", "optional"));
        return new InformationElements(
                lists.getOrDefault("mandatory", List.of()), lists.getOrDefault("optional", List.of()));
    }

    @Override
    public Optional<Operations> operations(List<MessageDefinition> messages, List<Operation> operations) {
        return Optional.of(new Facilities(componentNoun, messages, operations));
    }

    @Override
    public Optional<CallState> callState(String name, String title, String side, long number) {
        List<Message> answers = new ArrayList<>();
        for (int cause : ANSWERING_CAUSES) {
            answers.add(Message.of("STATUS").with("cause.value", cause).with("callState.value", number));
        }
        if (number == 0) {
            answers.add(Message.of("RELEASE_COMPLETE"));
            answers.add(Message.of("RELEASE").with("cause.value", INVALID_CALL_REFERENCE));
        }
        return Optional.of(new CallState(name, title, side, Message.of("STATUS_ENQUIRY"), List.copyOf(answers)));
    }
}
