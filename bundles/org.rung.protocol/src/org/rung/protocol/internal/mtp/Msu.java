package org.rung.protocol.internal.mtp;

import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;

/**
 * A message of MTP level 3 with the ITU routing label.
 *
 * @param sls the signalling link selection; in a message about a link, that link's code
 * @param data what follows the label
 */
public record Msu(int network, int service, int dpc, int opc, int sls, Octets data) {
    public static final int MANAGEMENT = 0;
    public static final int LINK_TEST = 1;
    public static final int TUP = 4;
    public static final int ISUP = 5;
    public static final int TEST_TRAFFIC = 8;

    public static final int SELECTIONS = 16;
    public static final int LAST_POINT_CODE = 0x3fff;
    /** The service information octet and the routing label. */
    public static final int HEADER = 5;

    public static final int LARGEST_DATA = SignalUnit.LARGEST_PAYLOAD - HEADER;
    /** The names of the network indicators, in the order of their codes. */
    public static final List<String> NETWORKS =
            List.of("international", "internationalSpare", "national", "nationalSpare");

    /** Reads from the service information octet on; empty if the label is cut short. */
    public static Optional<Msu> parse(Octets octets) {
        if (octets.length() < HEADER) {
            return Optional.empty();
        }
        int label = octets.get(1) | octets.get(2) << 8 | octets.get(3) << 16 | octets.get(4) << 24;
        return Optional.of(new Msu(
                octets.get(0) >> 6,
                octets.get(0) & 0x0f,
                label & LAST_POINT_CODE,
                label >> 14 & LAST_POINT_CODE,
                label >>> 28,
                octets.from(HEADER)));
    }

    /** Whether it belongs to a user of the MTP rather than to the MTP itself. */
    public boolean isTraffic() {
        return service > LINK_TEST;
    }

    public Msu withData(Octets other) {
        return new Msu(network, service, dpc, opc, sls, other);
    }

    public Octets octets() {
        int label = dpc | opc << 14 | sls << 28;
        return Octets.of(network << 6 | service, label, label >> 8, label >> 16, label >> 24)
                .concat(data);
    }
}
