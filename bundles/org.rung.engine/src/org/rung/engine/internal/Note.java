package org.rung.engine.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rung.model.Party;
import org.rung.trace.Event;

/** Something to tell when the trial passes a place, though no message shows it. */
record Note(Event.Topic topic, Optional<Party> party, String text, EObject source, Weight weight) {
    enum Weight {
        INFORMATION,
        /** The result must carry it. */
        RESERVATION,
        /** The purpose demands something that could not be observed, so the trial cannot pass. */
        UNOBSERVED
    }

    static Note information(Event.Topic topic, Optional<Party> party, String text, EObject source) {
        return new Note(topic, party, text, source, Weight.INFORMATION);
    }

    static Note reservation(Event.Topic topic, String text, EObject source) {
        return new Note(topic, Optional.empty(), text, source, Weight.RESERVATION);
    }
}
