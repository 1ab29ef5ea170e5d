package org.rung.link.internal.isdn;

import java.util.EnumSet;
import java.util.Set;

/** What was seen on a D-channel that does not come up, and what the user can do about it. */
final class Symptoms {
    /** The most telling first. */
    enum Symptom {
        SAME_SIDE,
        TEI_DENIED,
        WANTS_MULTIPOINT,
        WANTS_POINT_TO_POINT,
        REFUSED,
        FRAMES,
        GARBAGE
    }

    private final Access access;
    private final Set<Symptom> seen = EnumSet.noneOf(Symptom.class);

    Symptoms(Access access) {
        this.access = access;
    }

    void garbage() {
        seen.add(Symptom.GARBAGE);
    }

    void saw(LapdFrame frame) {
        seen.add(symptomOf(frame));
    }

    private Symptom symptomOf(LapdFrame frame) {
        boolean multipoint = access.rate() == Access.Rate.MULTIPOINT;
        if (frame.isFromOwnSide()) {
            return Symptom.SAME_SIDE;
        }
        if (!multipoint && frame.tei() != 0) {
            return Symptom.WANTS_MULTIPOINT;
        }
        if (multipoint && frame.tei() == 0) {
            return Symptom.WANTS_POINT_TO_POINT;
        }
        if (TeiMessage.in(frame)
                .filter(message -> message.kind() == TeiMessage.Kind.DENIED)
                .isPresent()) {
            return Symptom.TEI_DENIED;
        }
        return frame.type() == LapdFrame.Type.DM ? Symptom.REFUSED : Symptom.FRAMES;
    }

    void forget() {
        seen.clear();
    }

    String diagnosis() {
        return seen.stream()
                .findFirst()
                .map(this::explain)
                .orElse(
                        "no frame came from the peer; check the cable or address, the D-channel's time slot, and that the"
                                + " peer is running");
    }

    private String explain(Symptom symptom) {
        return switch (symptom) {
            case SAME_SIDE ->
                "both ends are the " + access.side().word() + " side, or the line is looped; set side = "
                        + access.side().opposite().word() + " in the bed, or change the peer";
            case TEI_DENIED -> "the network denies Rung a TEI; unplug other terminals, or reset the access";
            case WANTS_MULTIPOINT -> "the peer uses TEI assignment; set access = multipoint in the bed";
            case WANTS_POINT_TO_POINT -> "the peer uses the fixed TEI 0; set access = basic or primary in the bed";
            case REFUSED -> "the peer refuses it (DM); put its D-channel into service";
            case FRAMES -> "the peer sends frames but does not answer Rung's; check the transmit direction";
            case GARBAGE ->
                "only damaged frames came; check the clock source, the framing and the D-channel's time slot";
        };
    }
}
