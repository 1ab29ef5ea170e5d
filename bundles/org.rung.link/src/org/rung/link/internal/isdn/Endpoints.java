package org.rung.link.internal.isdn;

import java.util.Optional;

/** Which data links a D-channel has, and how they get their TEI. */
interface Endpoints {
    /** What the endpoints need from their D-channel. */
    interface Channel extends DataLink.Owner {
        DataLink newLink(int tei);
    }

    /** Brings the interface up, or tries again; ends in {@code established} or {@code unanswered}. */
    void start();

    void manage(TeiMessage message);

    /** The data link that a frame with this TEI belongs to. */
    Optional<DataLink> heardFrom(int tei);

    /** The data link that carries the next message, if there is one yet. */
    Optional<DataLink> current();

    void stop();
}
