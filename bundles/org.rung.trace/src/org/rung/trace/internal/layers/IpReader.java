package org.rung.trace.internal.layers;

import java.util.Set;
import org.rung.core.Octets;

/** Finds SCTP in IPv4 and IPv6, directly or in UDP. Other traffic is passed over. */
final class IpReader {
    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86dd;
    private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88a8, 0x9100);
    private static final Set<Integer> EXTENSION_HEADERS = Set.of(0, 43, 60);
    private static final int FRAGMENT_HEADER = 44;
    private static final int SCTP = 132;
    private static final int UDP = 17;
    private static final int SCTP_OVER_UDP = 9899;
    private static final int IPV4_HEADER = 20;
    private static final int IPV6_HEADER = 40;
    private static final int SHORT_HEADER = 8;
    private static final String FRAGMENTED = "an SCTP packet is split into IP fragments, which Rung does not join";

    private final Findings findings;
    private final SctpReader sctp;

    IpReader(Findings findings, SctpReader sctp) {
        this.findings = findings;
        this.sctp = sctp;
    }

    /** Reads a frame that has an EtherType at one index and its payload at another. */
    void frame(Octets frame, int typeIndex, int payloadIndex) {
        int type = typeIndex;
        int payload = payloadIndex;
        while (payload < frame.length() && VLAN_TAGS.contains(Numbers.half(frame, type))) {
            type = payload + 2;
            payload += 4;
        }
        if (payload < frame.length() && (Numbers.half(frame, type) == IPV4 || Numbers.half(frame, type) == IPV6)) {
            packet(frame.from(payload));
        }
    }

    void packet(Octets packet) {
        if (packet.length() >= IPV4_HEADER && packet.get(0) >> 4 == 4) {
            if ((Numbers.half(packet, 6) & 0x3fff) == 0) {
                // Offloading to the network card leaves the length at zero.
                int length = Numbers.half(packet, 2) == 0 ? packet.length() : Numbers.half(packet, 2);
                payload(packet.get(9), packet, 4 * (packet.get(0) & 0xf), length, packet.slice(12, IPV4_HEADER));
            } else if (packet.get(9) == SCTP) {
                findings.loss(FRAGMENTED);
            }
        } else if (packet.length() >= IPV6_HEADER && packet.get(0) >> 4 == 6) {
            version6(packet);
        }
    }

    private void version6(Octets packet) {
        int next = packet.get(6);
        int start = IPV6_HEADER;
        while (EXTENSION_HEADERS.contains(next) && start + SHORT_HEADER <= packet.length()) {
            next = packet.get(start);
            start += SHORT_HEADER * (packet.get(start + 1) + 1);
        }
        if (next == FRAGMENT_HEADER && start < packet.length() && packet.get(start) == SCTP) {
            findings.loss(FRAGMENTED);
        } else {
            payload(next, packet, start, IPV6_HEADER + Numbers.half(packet, 4), packet.slice(8, IPV6_HEADER));
        }
    }

    private void payload(int protocol, Octets packet, int start, int end, Octets addresses) {
        boolean tunnelled = protocol == UDP
                && start + SHORT_HEADER <= packet.length()
                && (Numbers.half(packet, start) == SCTP_OVER_UDP || Numbers.half(packet, start + 2) == SCTP_OVER_UDP);
        if (protocol != SCTP && !tunnelled) {
            return;
        }
        int from = tunnelled ? start + SHORT_HEADER : start;
        if (from > end || end > packet.length()) {
            findings.loss("only part of an SCTP packet was captured");
        } else {
            sctp.read(packet.slice(from, end), addresses);
        }
    }
}
