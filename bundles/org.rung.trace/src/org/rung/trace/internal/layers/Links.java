package org.rung.trace.internal.layers;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.trace.internal.Recent;
import org.rung.trace.internal.file.LinkTypes;
import org.rung.trace.internal.file.Packet;

/** Unwraps each packet according to the type of its link. */
public final class Links {
    private static final int MOST_LINKS = 256;
    private static final int MOST_UNKNOWN_TYPES = 8;
    private static final int MTP2_PSEUDO_HEADER = 4;
    private static final int COOKED_HEADER = 16;
    private static final int COOKED_2_HEADER = 20;
    private static final int ETHERNET_HEADER = 14;
    private static final int LINUX_OUTGOING = 4;
    private static final int EXPORTED_PROTOCOL_NAME = 12;

    private record Channel(int source, int number) {}

    private final Findings findings;
    private final Recent<Channel, Mtp2Reader> signallingLinks;
    private final Recent<Integer, LapdReader> dChannels;
    private final SctpReader sctp;
    private final IpReader ip;
    private final Set<Integer> unknownTypes = new TreeSet<>();
    private long unknownPackets;

    public Links(Findings findings) {
        this.findings = findings;
        signallingLinks = new Recent<>(MOST_LINKS, () -> new Mtp2Reader(findings));
        dChannels = new Recent<>(MOST_LINKS, () -> new LapdReader(findings));
        sctp = new SctpReader(findings);
        ip = new IpReader(findings, sctp);
    }

    public void unwrap(Packet packet) {
        findings.begin(packet);
        read(packet);
        findings.end();
    }

    private void read(Packet packet) {
        Octets octets = packet.octets();
        int source = packet.source().index();
        switch (packet.source().linkType()) {
            case LinkTypes.ETHERNET -> ip.frame(octets, ETHERNET_HEADER - 2, ETHERNET_HEADER);
            case LinkTypes.LINUX_COOKED -> ip.frame(octets, COOKED_HEADER - 2, COOKED_HEADER);
            case LinkTypes.LINUX_COOKED_2 -> ip.frame(octets, 0, COOKED_2_HEADER);
            case LinkTypes.RAW_IP, LinkTypes.IPV4, LinkTypes.IPV6 -> ip.packet(octets);
            case LinkTypes.SCTP -> ifWhole(packet, 0, () -> sctp.read(octets, Octets.EMPTY));
            case LinkTypes.EXPORTED_PDU -> ifWhole(packet, 0, () -> exported(octets));
            case LinkTypes.MTP3 -> ifWhole(packet, 0, () -> findings.mtp3(octets));
            case LinkTypes.MTP2 ->
                ifWhole(
                        packet,
                        0,
                        () -> signallingLinks.get(new Channel(source, 0)).read(octets));
            case LinkTypes.MTP2_WITH_HEADER -> ifWhole(packet, MTP2_PSEUDO_HEADER, () -> directedUnit(source, octets));
            case LinkTypes.LAPD ->
                ifWhole(packet, 0, () -> dChannels.get(source).read(octets));
            case LinkTypes.LINUX_LAPD ->
                ifWhole(packet, COOKED_HEADER, () -> {
                    findings.sent(Numbers.half(octets, 0) == LINUX_OUTGOING);
                    dChannels.get(source).read(octets.from(COOKED_HEADER));
                });
            default -> {
                unknownPackets++;
                if (unknownTypes.size() < MOST_UNKNOWN_TYPES) {
                    unknownTypes.add(packet.source().linkType());
                }
            }
        }
    }

    public void finish() {
        sctp.finish();
    }

    public long unknownPackets() {
        return unknownPackets;
    }

    /** A sentence about the link types that could not be read, if there were any. */
    public List<String> unknownTypes() {
        return unknownTypes.isEmpty()
                ? List.of()
                : List.of("unknown link type "
                        + Names.list(unknownTypes.stream().map(String::valueOf).toList(), "and")
                        + " in " + Names.count(unknownPackets, "packet")
                        + "; Rung reads MTP2, MTP3, LAPD, SCTP, IP, Ethernet and Linux cooked frames");
    }

    private void ifWhole(Packet packet, int header, Runnable reading) {
        if (packet.whole() && packet.octets().length() >= header) {
            reading.run();
        } else {
            findings.loss("only part of the packet was captured");
        }
    }

    private void directedUnit(int source, Octets octets) {
        findings.sent(octets.get(0) != 0);
        if (octets.get(1) == 1) {
            findings.loss("a signal unit has the extended sequence numbers of Q.703 annex A, which Rung does not read");
        } else {
            signallingLinks.get(new Channel(source, Numbers.half(octets, 2))).read(octets.from(MTP2_PSEUDO_HEADER));
        }
    }

    /** Wireshark's exported PDU: tags, of which one names the protocol, and then the message. */
    private void exported(Octets octets) {
        String protocol = "";
        int at = 0;
        boolean more = true;
        while (more && at + 4 <= octets.length()) {
            int end = Math.min(at + 4 + Numbers.half(octets, at + 2), octets.length());
            if (Numbers.half(octets, at) == EXPORTED_PROTOCOL_NAME) {
                protocol = new String(octets.slice(at + 4, end).toArray(), StandardCharsets.US_ASCII).trim();
            }
            more = Numbers.half(octets, at) != 0;
            at = end;
        }
        Octets message = octets.from(at);
        switch (protocol) {
            case "m3ua" -> Adaptation.M3UA.read(message, findings);
            case "m2ua" -> Adaptation.M2UA.read(message, findings);
            case "m2pa" -> Adaptation.M2PA.read(message, findings);
            case "mtp3" -> findings.mtp3(message);
            default -> findings.loss("an exported message is of a protocol that Rung does not read");
        }
    }
}
