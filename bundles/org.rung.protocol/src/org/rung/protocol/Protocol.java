package org.rung.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.Octets;

/** The dictionary and the codec of one protocol. Immutable, and safe to share between threads. */
public interface Protocol {
    /** As the language writes it: {@code isup}. */
    String name();

    /** As people write it: "ISUP". */
    String title();

    /** What the standard calls a direct member of a message: "parameter", "information element". */
    String elementNoun();

    List<MessageDefinition> messages();

    Optional<MessageDefinition> message(String type);

    /** The kinds of connection that a suite may declare. The first is the default. */
    List<ConnectionKind> connectionKinds();

    Decoded decode(Octets octets) throws DecodeException;

    /**
     * Encodes exactly the elements given, so that a test can send an invalid message. Valid messages come from
     * {@link Defaults#complete} first.
     *
     * @throws EncodeException if the octets cannot express the message
     */
    Octets encode(Message message);

    /** The remote operations that messages can carry. */
    default Optional<Operations> operations() {
        return Optional.empty();
    }

    /** The states of a call that the peer can be asked about. */
    default List<CallState> callStates() {
        return List.of();
    }

    /**
     * This protocol with the additions in a user's dictionary file.
     *
     * @throws InputException if the file is wrong
     */
    default Protocol withOverlay(Path dictionary) {
        throw new InputException(dictionary, title() + " takes no dictionary additions");
    }

    /**
     * This protocol with another code for a named operation, error or parameter.
     *
     * @throws InputException if the name is unknown or the code is unusable
     */
    default Protocol withCode(String item, Value code) {
        throw new InputException(title() + " has no code named '" + item + "' that can be changed");
    }
}
