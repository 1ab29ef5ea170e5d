package org.rung.protocol.internal.mtp;

import java.util.Optional;
import org.rung.core.Octets;

/**
 * A signal unit of Q.703, without flags and check bits.
 *
 * @param payload nothing in a FISU, the status field in an LSSU, and in an MSU all from the service information octet on
 */
public record SignalUnit(SequenceNumber backward, SequenceNumber forward, Octets payload) {
    public static final int HEADER = 3;
    /** The service information octet and the largest signalling information field. */
    public static final int LARGEST_PAYLOAD = 273;

    /** What a terminal sends from power-up until it is started. */
    public static final SignalUnit OUT_OF_SERVICE =
            new SignalUnit(SequenceNumber.INITIAL, SequenceNumber.INITIAL, LinkStatus.SIOS.field());

    static final int LARGEST_INDICATOR = 63;
    static final int SMALLEST_MESSAGE = 3;

    /** Empty if the frame is too short, too long, or not as long as it says. */
    public static Optional<SignalUnit> parse(Octets frame) {
        int size = frame.length() - HEADER;
        if (size < 0 || size > LARGEST_PAYLOAD || indicatorIn(frame) != indicatorFor(size)) {
            return Optional.empty();
        }
        return Optional.of(
                new SignalUnit(SequenceNumber.in(frame.get(0)), SequenceNumber.in(frame.get(1)), frame.from(HEADER)));
    }

    static int indicatorIn(Octets frame) {
        return frame.get(2) & LARGEST_INDICATOR;
    }

    static int indicatorFor(int size) {
        return Math.min(size, LARGEST_INDICATOR);
    }

    public boolean isFillIn() {
        return payload.isEmpty();
    }

    public boolean isMessage() {
        return payload.length() >= SMALLEST_MESSAGE;
    }

    public boolean isStatus() {
        return !isFillIn() && !isMessage();
    }

    /** Empty unless this is an LSSU with a status that Q.703 defines. */
    public Optional<LinkStatus> status() {
        return isStatus() ? LinkStatus.in(payload.get(0)) : Optional.empty();
    }

    public Octets octets() {
        return Octets.of(backward.octet(), forward.octet(), indicatorFor(payload.length()))
                .concat(payload);
    }
}
