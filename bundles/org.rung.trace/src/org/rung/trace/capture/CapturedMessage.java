package org.rung.trace.capture;

import org.rung.core.Octets;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.trace.Frame;

/** A signal read as a message of a protocol. {@code repeatsFill} marks a signal unit that is the one before it again. */
public record CapturedMessage(Captured.Signal signal, Protocol protocol, Transfer transfer, boolean repeatsFill) {
    /** The same for both directions: the two point codes of an SS7 message, or else its link. */
    public String relation() {
        if (Carriage.of(protocol).layer() != Captured.Layer.MTP3) {
            return signal.link();
        }
        return signal.from().compareTo(signal.to()) < 0
                ? signal.from() + "-" + signal.to()
                : signal.to() + "-" + signal.from();
    }

    /** A frame for an extract of the capture. Q.931 goes in an unnumbered frame, since an extract has gaps. */
    public Frame frame(Direction direction) {
        boolean fromNetwork = signal.from().equals("network");
        return switch (signal.layer()) {
            case MTP2 -> new Frame(Frame.Layer.MTP2, direction, signal.octets());
            case MTP3 -> new Frame(Frame.Layer.MTP3, direction, signal.octets());
            case Q931 ->
                new Frame(
                        fromNetwork == (direction == Direction.SENT) ? Frame.Layer.LAPD_NETWORK : Frame.Layer.LAPD_USER,
                        direction,
                        Octets.of(fromNetwork ? 2 : 0, 1, 3).concat(signal.octets()));
        };
    }

    /** The same octets under another dictionary of the same protocol. */
    public CapturedMessage decodedAs(Protocol other) {
        return other == protocol ? this : of(signal, other, transfer.octets(), transfer.connection());
    }

    /** Unlike {@link Transfer#decode}, this leaves a malformed message its connection. */
    static CapturedMessage of(Captured.Signal signal, Protocol protocol, Octets octets, Connection connection) {
        Direction direction = signal.direction().orElse(Direction.RECEIVED);
        Transfer decoded = Transfer.decode(protocol, direction, octets, message -> connection);
        return new CapturedMessage(
                signal,
                protocol,
                new Transfer(direction, connection, octets, decoded.message(), decoded.defects()),
                false);
    }

    /** Whether this message seizes a circuit or a call reference. */
    public boolean beginsCall() {
        return Carriage.of(protocol).begins().contains(transfer.message().type());
    }

    /** Whether the circuit or call reference is free after this message. */
    public boolean endsCall() {
        return Carriage.of(protocol).ends().contains(transfer.message().type());
    }
}
