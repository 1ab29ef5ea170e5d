package org.rung.protocol.internal.dictionary;

import java.util.List;
import java.util.Optional;
import org.rung.protocol.CallState;
import org.rung.protocol.MessageDefinition;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Operation;
import org.rung.protocol.internal.coding.Part;

/** What a dictionary does not say: how a family of protocols frames the contents of a message. */
public interface Family {
    String elementNoun();

    /** How many octets after the header give the type of a message. */
    default int typeOctets() {
        return 1;
    }

    Part body(MessageEntry message);

    default Optional<Operations> operations(List<MessageDefinition> messages, List<Operation> operations) {
        return Optional.empty();
    }

    /** A state of the dictionary, with the messages that ask for it and confirm it. */
    default Optional<CallState> callState(String name, String title, String side, long number) {
        return Optional.empty();
    }
}
