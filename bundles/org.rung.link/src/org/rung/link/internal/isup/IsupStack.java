package org.rung.link.internal.isup;

import java.util.List;
import java.util.OptionalInt;
import org.rung.core.Octets;
import org.rung.protocol.Message;
import org.rung.protocol.internal.mtp.Msu;

/** ISUP over the message transfer part. */
public final class IsupStack implements UserPart {
    @Override
    public List<String> protocols() {
        return List.of("isup", "ukisup");
    }

    @Override
    public int service() {
        return Msu.ISUP;
    }

    @Override
    public Octets messageIn(Msu unit) {
        return unit.data();
    }

    @Override
    public OptionalInt circuitIn(Octets message) {
        return message.length() < 2
                ? OptionalInt.empty()
                : OptionalInt.of((message.get(0) | message.get(1) << Byte.SIZE) & Circuits.LAST);
    }

    @Override
    public Octets afterLabel(Octets message) {
        return message;
    }

    @Override
    public List<Integer> circuitsOf(Message message) {
        return Spans.of(message);
    }

    @Override
    public Ledger newLedger() {
        return new IsupLedger();
    }
}
