package org.rung.link.internal.mtp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.protocol.Value;
import org.rung.protocol.internal.mtp.Heading;
import org.rung.protocol.internal.mtp.Msu;

/** The two ends of a link set, as a bed gives them. */
public record Address(int own, int peer, int network) {
    private static final String OWN = "pointCode";
    private static final String PEER = "peerPointCode";
    private static final String NETWORK = "network";
    private static final String LINK_CODE = "slc";

    static final List<Setting> SETTINGS = List.of(
            new Setting(OWN, "Rung's own point code, from 0 to 16383"),
            new Setting(PEER, "the point code at the other end of the link"),
            new Setting(NETWORK, Names.list(Msu.NETWORKS, "or") + "; default national"),
            new Setting(LINK_CODE, "the signalling link code; default 0 for the first link to a party, then 1"));

    public static Address of(Settings settings) {
        Address address = new Address(
                pointCode(settings, OWN).orElseThrow(() -> settings.missing(OWN)),
                pointCode(settings, PEER).orElseThrow(() -> settings.missing(PEER)),
                network(settings).orElse(Msu.NETWORKS.indexOf("national")));
        if (address.own == address.peer) {
            throw settings.wrong(PEER, "must differ from '" + OWN + "'");
        }
        return address;
    }

    /** The first line gives the address. The others may leave it out, but not contradict it. */
    static Address of(List<Line> lines) {
        Address address = of(lines.get(0).settings());
        for (Line line : lines) {
            Settings settings = line.settings();
            agree(settings, OWN, pointCode(settings, OWN), address.own);
            agree(settings, PEER, pointCode(settings, PEER), address.peer);
            agree(settings, NETWORK, network(settings), address.network);
        }
        return address;
    }

    /** The signalling link code of each line. */
    static List<Integer> linkCodes(List<Line> lines) {
        List<Integer> codes = new ArrayList<>();
        for (Line line : lines) {
            int code = line.settings()
                    .number(LINK_CODE, 0, Msu.SELECTIONS - 1)
                    .map(Long::intValue)
                    .orElse(codes.size());
            if (codes.contains(code) || code >= Msu.SELECTIONS) {
                throw line.settings().wrong(LINK_CODE, "must differ from link to link, of which there can be 16");
            }
            codes.add(code);
        }
        return codes;
    }

    static Settings settings(int own, int peer, int linkCode) {
        return Settings.NONE.with(OWN, Value.of(own)).with(PEER, Value.of(peer)).with(LINK_CODE, Value.of(linkCode));
    }

    private static Optional<Integer> pointCode(Settings settings, String name) {
        return settings.number(name, 0, Msu.LAST_POINT_CODE).map(Long::intValue);
    }

    private static Optional<Integer> network(Settings settings) {
        return settings.choice(NETWORK, Msu.NETWORKS.toArray(String[]::new)).map(Msu.NETWORKS::indexOf);
    }

    private static void agree(Settings settings, String name, Optional<Integer> given, int ofFirstLink) {
        if (given.isPresent() && given.get() != ofFirstLink) {
            throw settings.wrong(name, "must be the same on all links to one party");
        }
    }

    Msu message(int service, int sls, Octets data) {
        if (data.length() > Msu.LARGEST_DATA) {
            throw new LinkException("a message of " + data.length() + " octets does not fit an MSU, which takes "
                    + Msu.LARGEST_DATA + " after the routing label");
        }
        return new Msu(network, service, peer, own, sls & Msu.SELECTIONS - 1, data);
    }

    Msu message(Heading heading, int linkCode, Octets contents) {
        return message(heading.service(), linkCode, heading.before(contents));
    }

    /** Why a message that came is not one from the peer to this point, if it is not. */
    Optional<String> mismatch(Msu message) {
        if (message.network() != network) {
            return Optional.of("the peer's network is " + Msu.NETWORKS.get(message.network()) + ", but the bed's '"
                    + NETWORK + "' is " + Msu.NETWORKS.get(network));
        }
        if (message.dpc() != own || message.opc() != peer) {
            return Optional.of("the peer sends from point code " + message.opc() + " to " + message.dpc()
                    + ", but the bed has " + PEER + " = " + peer + " and " + OWN + " = " + own);
        }
        return Optional.empty();
    }
}
