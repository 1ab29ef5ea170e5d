package org.rung.link.internal.m3ua;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.internal.mtp.Msu;

/** The parameter in which M3UA carries a message of MTP level 3. */
final class ProtocolData {
    private static final int LABEL = 12;
    private static final int SERVICES = 16;

    private ProtocolData() {}

    static Octets of(Msu message) {
        return Octets.of(ByteBuffer.allocate(LABEL)
                        .putInt(message.opc())
                        .putInt(message.dpc())
                        .put((byte) message.service())
                        .put((byte) message.network())
                        .put((byte) 0)
                        .put((byte) message.sls())
                        .array())
                .concat(message.data());
    }

    /** Empty unless it fits the ITU routing label. Spare bits of the link selection are dropped. */
    static Optional<Msu> parse(Octets value) {
        if (value.length() < LABEL) {
            return Optional.empty();
        }
        ByteBuffer label = ByteBuffer.wrap(value.toArray());
        int opc = label.getInt(0);
        int dpc = label.getInt(4);
        int service = value.get(8);
        int network = value.get(9);
        return ((opc | dpc) & ~Msu.LAST_POINT_CODE) != 0 || service >= SERVICES || network >= Msu.NETWORKS.size()
                ? Optional.empty()
                : Optional.of(new Msu(network, service, dpc, opc, value.get(11) % Msu.SELECTIONS, value.from(LABEL)));
    }
}
