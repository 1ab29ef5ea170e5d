package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.app.Plan;
import org.rung.app.Run;
import org.rung.app.RunOptions;
import org.rung.app.Tally;
import org.rung.core.Octets;
import org.rung.testing.Programs;
import org.rung.trace.Event;
import org.rung.trace.Outcome;
import org.rung.trace.Verdict;

/** A bed that only monitors, with a UDP link for each direction or one for both. */
class MonitorTest {
    @TempDir
    Path folder;

    /** Plays the traffic to the taps once Rung asks for the call, and checks that Rung stays silent. */
    private Outcome monitor(Traffic traffic, int links, String patience) throws IOException {
        try (DatagramSocket tap = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            List<Integer> ports = Stream.generate(Programs::freeUdpPort)
                    .distinct()
                    .limit(links)
                    .toList();
            String bed = ports.stream()
                    .map(port ->
                            "link L" + port + " over udp { local = " + port + " remote = " + tap.getLocalPort() + " }")
                    .collect(Collectors.joining("\n", "bed Taps { monitor patience " + patience + "\n", "}"));
            Plan plan = Plan.load(Cli.write(folder.resolve("basic.rung"), JudgeCommandTest.SUITE))
                    .only(List.of("Clear"), List.of());
            RunOptions options = new RunOptions(
                    folder.resolve("out"),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(Cli.write(folder.resolve("bed.rung"), bed)),
                    List.of(),
                    false,
                    false);
            Tally tally = new Run(plan, options, (request, reply) -> fail("nobody is to be asked"))
                    .execute(
                            event -> {
                                if (event instanceof Event.Notice notice
                                        && notice.text().startsWith("make the call")) {
                                    play(traffic, tap, ports.get(ports.size() - 1));
                                }
                            },
                            () -> false);
            tap.setSoTimeout(1);
            assertThrows(java.net.SocketTimeoutException.class, () -> tap.receive(new DatagramPacket(new byte[8], 8)));
            return tally.outcomes().get(0);
        }
    }

    /** Each signal unit comes twice, as on a link that retransmits. */
    private static void play(Traffic traffic, DatagramSocket tap, int port) {
        int number = 0;
        for (Octets message : traffic.messages()) {
            byte[] unit = Octets.of(0xff, number += 2, message.length())
                    .concat(message)
                    .concat(Octets.of(0, 0))
                    .toArray();
            try {
                tap.send(new DatagramPacket(unit, unit.length, InetAddress.getLoopbackAddress(), port));
                tap.send(new DatagramPacket(unit, unit.length, InetAddress.getLoopbackAddress(), port));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Test
    void aGoodCallPassesAmongOtherTraffic() throws IOException {
        Outcome outcome = monitor(new Traffic().forward(7, Traffic.BLO).call(1, Traffic.REL), 1, "60 s");
        assertEquals(Verdict.PASS, outcome.verdict(), outcome.reason());
        assertEquals(
                5,
                Programs.tshark(folder.resolve("out/Clear.pcapng"), "-Y", "isup.cic == 1")
                        .lines()
                        .count());
    }

    @Test
    void aBadCallFailsOnAnyOfTheLinks() throws IOException {
        assertEquals(
                Verdict.FAIL,
                monitor(new Traffic().call(1, Traffic.BUSY), 2, "60 s").verdict());
    }

    @Test
    void aQuietLinkGivesNoPass() throws IOException {
        assertTrue(monitor(new Traffic(), 1, "5 ms").reason().startsWith("no matching call"));
    }
}
