package org.rung.link.internal.iup;

import java.util.List;
import java.util.OptionalInt;
import org.rung.core.Octets;
import org.rung.link.internal.isup.Circuits;
import org.rung.link.internal.isup.Ledger;
import org.rung.link.internal.isup.UserPart;
import org.rung.link.internal.mtp.Address;
import org.rung.protocol.Message;
import org.rung.protocol.internal.mtp.Msu;

/** IUP over the message transfer part. Its circuit code runs on from the link selection in the routing label. */
public final class IupStack implements UserPart {
    @Override
    public List<String> protocols() {
        return List.of("iup");
    }

    @Override
    public int service() {
        return Msu.TUP;
    }

    @Override
    public Octets messageIn(Msu unit) {
        return unit.octets();
    }

    @Override
    public OptionalInt circuitIn(Octets message) {
        return message.length() <= Msu.HEADER
                ? OptionalInt.empty()
                : OptionalInt.of(message.get(Msu.HEADER - 1) >> 4 | message.get(Msu.HEADER) << 4);
    }

    @Override
    public Message labelled(Message message, Address address) {
        return message.with("networkIndicator", address.network())
                .with("dpc", address.peer())
                .with("opc", address.own());
    }

    @Override
    public Octets afterLabel(Octets message) {
        return message.from(Msu.HEADER);
    }

    @Override
    public List<Integer> circuitsOf(Message message) {
        return List.of(Circuits.of(message));
    }

    @Override
    public Ledger newLedger() {
        return new IupLedger();
    }
}
