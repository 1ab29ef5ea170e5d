package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rung.testing.HostProcess;
import org.rung.testing.Libss7Peer;
import org.rung.trace.Verdict;

/** The remote link with a local process as its command, and what becomes of a run whose other ends die. */
class RemoteLinkTest {
    private static final String POINTS =
            " pointCode = 1  peerPointCode = 2  circuits = 1..2  startWithin = 90 s  mtp2T4e = 1.2 s";

    @TempDir
    Path folder;

    private static Path bed(HostProcess peer, String transport, String settings) {
        HostProcess.Ports ports = peer.links().get(0);
        return peer.bed(
                "Far",
                "link L1 over %s local = %d  remote = %d %s }"
                        .formatted(transport, ports.rung(), ports.peer(), settings));
    }

    private HostProcess libss7() {
        return Libss7Peer.start(folder).host();
    }

    @Test
    void aRunPassesThroughItAndLeavesNoProcess() {
        try (HostProcess peer = libss7();
                RungProcess run = RungProcess.start(
                        "run",
                        Cli.suite("q784"),
                        "--only=Q784_3_3",
                        "--bed",
                        bed(peer, RungProcess.remoteUdp(), POINTS),
                        "--out",
                        folder.resolve("run"))) {
            run.awaitLine("IAM").end().expect(0).says("1 passed", "for the way there and back");
            assertAllEnded(run);
        }
    }

    @Test
    void killingTheRemoteProcessIsAnError() {
        assertErrorAfter(
                (peer, run) -> run.children().forEach(ProcessHandle::destroyForcibly), "ended with status 137");
    }

    @Test
    void killingThePeerBehindItIsAnError() {
        assertErrorAfter((peer, run) -> kill(peer), "at the far end, the peer at UDP address");
    }

    private void assertErrorAfter(BiConsumer<HostProcess, RungProcess> killing, String reason) {
        try (HostProcess peer = libss7();
                RungProcess run =
                        RungProcess.start(HeldCall.run(folder, "Waits", bed(peer, RungProcess.remoteUdp(), POINTS)))) {
            killing.accept(peer, run.awaitLine("BLA"));
            run.end().expect(3).says(reason);
            assertAllEnded(run);
        }
        assertEquals(
                Verdict.ERROR,
                Cli.outcomes(folder.resolve("Waits")).get("Waits").verdict());
        assertTrue(HeldCall.trace(folder, "Waits").contains("BLA"));
        Cli.rung("decode", folder.resolve("Waits/Waits.pcapng")).expect(0).says("IAM", "ANM", "BLA");
    }

    /** Q.921 is silent while Rung waits, so nothing tells of the death until the wait is over. */
    @Test
    void killingAnIsdnPeerIsAnErrorAndNoFail() {
        Path suite = Cli.write(folder.resolve("waits.rung"), """
                suite Isdn {
                  protocol dss1
                  party iut
                  party peer
                  action call(number = "200") "call {number}"
                  group All {
                    purpose Waits {
                      ask iut to call
                      iut -> peer  SETUP
                      peer -> iut  CALL_PROCEEDING
                      iut -> peer  DISCONNECT within 4 s
                    }
                  }
                }
                """);
        try (HostProcess peer = new HostProcess("pri", folder, 1, List.of());
                RungProcess run = RungProcess.start(
                        "run",
                        suite,
                        "--bed",
                        bed(peer, "udp {", "channels = 1..15"),
                        "--out",
                        folder.resolve("run"))) {
            run.awaitLine("PROCEEDING");
            kill(peer);
            run.end().expect(3).says("1 error", "has gone");
        }
    }

    private static void kill(HostProcess peer) {
        peer.close();
    }

    private static void assertAllEnded(RungProcess run) {
        assertFalse(run.children().isEmpty());
        assertEquals(
                List.of(),
                run.children().stream().filter(ProcessHandle::isAlive).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"no-such-program\" | 60 | cannot run no-such-program",
                "\"echo\", \"Welcome; $HOME\" | 60 | it said \"Welcome; $HOME\" instead",
                "\"sh\", \"-c\", \"echo Denied >&2; exit 255\" | 60 | ended with status 255, saying: Denied",
                "\"sleep\", \"1234\" | 1 | it has said nothing for 1 s; it was stopped"
            })
    void aCommandThatServesNoLinkIsExplainedAndEnded(String command, int seconds, String reason) {
        Cli.rung("probe", "--bed", commandBed(command, seconds)).expect(3).says(reason);
        assertEquals(
                List.of(),
                ProcessHandle.current()
                        .descendants()
                        .filter(child -> child.info().commandLine().orElse("").endsWith("sleep 1234"))
                        .toList());
    }

    @Test
    void onlyUsingTheBedRunsItsCommand() {
        Path bed = commandBed("\"touch\", \"ran\"", 60);
        Cli.rung("check", bed).expect(0);
        assertFalse(Files.exists(folder.resolve("ran")));
        Cli.rung("probe", "--bed", bed).expect(3);
        assertTrue(Files.exists(folder.resolve("ran")));
    }

    private Path commandBed(String command, int seconds) {
        return Cli.write(
                folder.resolve("bed.rung"),
                "bed Far { link L1 over remote { command = %s  answerWithin = %d s  via = dahdi  channel = 16 } }"
                        .formatted(command, seconds));
    }
}
