package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.core.TextFiles;
import org.rung.report.RunDescription;
import org.rung.report.StoredRun;
import org.rung.testing.Programs;

/** Runs against {@code rung sim} in a process of its own, which keeps its circuits' states from one run to the next. */
class SimCommandTest {
    private static final String TESTER = " pointCode = 1  peerPointCode = 2  circuits = 1..2  startWithin = 90 s }";
    private static final String EXCHANGE = " pointCode = 2  peerPointCode = 1  circuits = 1..2 }";

    @TempDir
    Path folder;

    private RungProcess simulator(String protocol, String link, String... options) {
        Path bed = Cli.write(folder.resolve("exchange.rung"), "bed Exchange { link L1 over " + link + " }");
        return RungProcess.start(Stream.concat(
                        Stream.of("sim", protocol, "--bed", bed, "--control", folder.resolve("control")),
                        Stream.of(options))
                .toArray());
    }

    private Path bed(String link) {
        return Cli.write(
                folder.resolve("bed.rung"),
                "bed Tester { upper tester simulator \"control\"  link L1 over " + link + " }");
    }

    private static String m3ua(String end, int port) {
        return "m3ua { carrier = tcp  heartbeat = 20 s  routingContext = 7 " + end + " = " + port;
    }

    private static int freeTcpPort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void assertClearedUp(String purpose, Path bed) {
        String afterTheTest = HeldCall.trace(folder, purpose).split("BLA", 2)[1];
        for (String message : List.of("REL (CIC 1)", "RLC (CIC 1)", "UBL (CIC 2)", "UBA (CIC 2)")) {
            assertTrue(afterTheTest.contains(message), afterTheTest);
        }
        Cli.rung(HeldCall.run(folder, "Free", bed)).expect(0);
    }

    @Test
    void overM3uaAFailureIsClearedUpAndADeadExchangeIsAnError() {
        int port = freeTcpPort();
        Path bed = bed(m3ua("remote", port) + TESTER);
        try (RungProcess exchange = simulator("isup", m3ua("local", port) + EXCHANGE)) {
            exchange.awaitLine("is ready");
            Cli.rung("probe", "--bed", bed).expect(0).says("L1 up");
            Cli.rung(HeldCall.run(folder, "Fails", bed)).expect(1).says("1 failed");
            assertClearedUp("Fails", bed);
            assertEquals(
                    RunDescription.Method.SIMULATOR,
                    StoredRun.open(folder.resolve("Free")).description().method());

            Path wrong = Cli.write(
                    folder.resolve("wrong.rung"),
                    TextFiles.read(bed)
                            .replace("peerPointCode = 2", "peerPointCode = 3")
                            .replace("90 s", "3 s"));
            Cli.rung("probe", "--bed", wrong).expect(3).says("does not reach point code 3");

            try (RungProcess run = RungProcess.start(HeldCall.run(folder, "Waits", bed))) {
                run.awaitLine("BLA");
                exchange.pressCtrlC();
                run.end().expect(3).says("1 error", "has ended");
            }
            exchange.end();
            assertFalse(Files.exists(folder.resolve("control")));
        }
    }

    /** Ctrl-C reaches the remote link's process too, and the clearing up must still get through it. */
    @Test
    void ctrlCReleasesCallsAndUnblocksCircuits() {
        int own = Programs.freeUdpPort();
        int far = Programs.freeUdpPort();
        String ends = " local = %d  remote = %d";
        try (RungProcess exchange = simulator("isup", "udp {" + ends.formatted(far, own) + EXCHANGE);
                RungProcess run = RungProcess.start(HeldCall.run(
                        folder, "Waits", bed(RungProcess.remoteUdp() + ends.formatted(own, far) + TESTER)))) {
            exchange.awaitLine("is ready");
            run.awaitLine("BLA").pressCtrlC();
            run.end().says("the run was stopped", "1 inconclusive");
            assertTrue(run.children().stream().noneMatch(ProcessHandle::isAlive));
            exchange.awaitLine("has gone");
            assertClearedUp("Waits", bed("udp {" + ends.formatted(own, far) + TESTER));
        }
    }

    @Test
    void aFaultOfTheServedExchangeIsNoticed() {
        int port = freeTcpPort();
        try (RungProcess exchange = simulator("isup", m3ua("local", port) + EXCHANGE, "--fault", "blocking-ignored")) {
            exchange.awaitLine("is ready");
            Cli.rung(
                            "run",
                            Cli.suite("q784"),
                            "--only=Q784_1_3_2_1",
                            "--bed",
                            bed(m3ua("remote", port) + TESTER),
                            "--out",
                            folder.resolve("run"))
                    .expect(1)
                    .says("1 failed");
        }
    }

    @Test
    void whatATransportCannotCarryIsNotRun() {
        Cli.rung(
                        "run",
                        Cli.suite("q781"),
                        "--bed",
                        bed(m3ua("remote", freeTcpPort()) + TESTER),
                        "--out",
                        folder.resolve("run"))
                .expect(3)
                .says("26 not run", "carries no signal units");
    }

    @Test
    void wrongUseIsRefusedAndCostsNoFile() {
        Path bed = bed(m3ua("local", freeTcpPort()) + EXCHANGE);
        Cli.rung("sim", "isup", "--bed", bed, "--fault", "nonsense").expect(2).says("unknown fault 'nonsense'");
        Cli.rung("sim", "dss1", "--bed", bed("m3ua { local = 1 access = basic" + EXCHANGE))
                .expect(2)
                .says("cannot carry a D-channel");
        Cli.rung("sim", "isup", "--bed", bed("m3ua { local = 1" + EXCHANGE), "--control", bed)
                .expect(2)
                .says("in the way");
        assertTrue(Files.isRegularFile(bed));
    }
}
