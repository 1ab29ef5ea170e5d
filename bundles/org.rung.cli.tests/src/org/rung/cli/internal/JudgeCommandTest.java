package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rung.cli.internal.Traffic.ACM;
import static org.rung.cli.internal.Traffic.ANM;
import static org.rung.cli.internal.Traffic.BLA;
import static org.rung.cli.internal.Traffic.BLO;
import static org.rung.cli.internal.Traffic.BUSY;
import static org.rung.cli.internal.Traffic.IAM;
import static org.rung.cli.internal.Traffic.REL;
import static org.rung.cli.internal.Traffic.RLC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.core.AtomicFiles;
import org.rung.testing.Checkout;
import org.rung.trace.Verdict;

/** Captures that Rung did not make. */
class JudgeCommandTest {
    static final String SUITE = """
            suite Basic {
              protocol isup
              party A
              party B
              connection first : circuit
              connection second : circuit
              connection own : controlledByIut
              input number : digits "A number" = "999"
              action call "make a call"
              observation rings "the telephone rings"
              allow CFN because "either end may not know a parameter"
              state Idle "the circuit is free" {
                check { A -> B IAM   B -> A ACM   B -> A ANM   A -> B REL   B -> A RLC }
              }
              purpose Clear {
                A -> B IAM { calledPartyNumber.digits = pixit.number }
                B -> A ACM
                B -> A ANM
                A -> B REL { cause.value = 16 }
                B -> A RLC
                enters Idle
              }
              purpose Repeat {
                A -> B IAM   B -> A BLO   A -> B BLA
                A -> B IAM on second
                B -> A ACM on second
              }
              purpose Blocked {
                B -> A BLO   A -> B BLA
                ask A to call
                silence for 2 s
              }
              purpose Controlled { A -> B BLO on own   B -> A BLA on own }
              purpose Ringing {
                A -> B IAM   B -> A ACM
                confirm rings at B
              }
            }
            """;

    @TempDir
    Path folder;

    private Cli judge(String purpose, byte[] capture, Object... options) {
        Path file = folder.resolve("calls.pcap");
        AtomicFiles.write(file, out -> out.write(capture));
        return Cli.rung(Stream.concat(
                        Stream.of("judge", Cli.write(folder.resolve("basic.rung"), SUITE), file, "--only", purpose),
                        Stream.of(options))
                .toArray());
    }

    private Cli judge(String purpose, Traffic traffic, Object... options) {
        return judge(purpose, traffic.pcap(), options);
    }

    @Test
    void theRealCallPassesThoughItLastsLongerThanThePatience() throws IOException {
        judge("Clear", Files.readAllBytes(Checkout.shared("samples/tcpdump-isup-m3ua-draft.pcap")))
                .expect(0)
                .says("CIC 213, A = 11522, B = 12163: pass", "The state Idle was not checked");
    }

    @Test
    void eachOfInterleavedCallsGetsItsOwnVerdictAndOtherTrafficIsSetAside() {
        Traffic traffic = new Traffic()
                .answered(1)
                .forward(9, BLO)
                .backward(2, IAM)
                .add(1, 7, 1, BUSY)
                .forward(2, ACM)
                .backward(9, BLA)
                .forward(1, REL)
                .forward(2, ANM)
                .backward(2, REL)
                .backward(1, RLC)
                .forward(2, RLC);
        judge("Clear", traffic)
                .expect(0)
                .says("call 1 at packet 1, CIC 1, A = 1, B = 2: pass", "call 2 at packet 5, CIC 2, A = 2, B = 1: pass");
    }

    @Test
    void aGoodCallDoesNotHideABadOne() {
        judge("Clear", new Traffic().call(1, BUSY).call(2, REL))
                .expect(1)
                .says("cause.value: expected 16", "0 passed, 1 failed");
        // The second call would do as the check of the state Idle.
        judge("Clear", new Traffic().call(1, REL).call(1, BUSY))
                .expect(1)
                .says("call 2 at packet 6, CIC 1, A = 1, B = 2: fail");
        judge("Clear", new Traffic().call(1, REL).forward(2, "01 00 20"))
                .expect(1)
                .says("A sent a malformed message");
        judge("Clear", new Traffic().call(1, REL).backward(1, RLC)).expect(1).says("B sent RLC");
    }

    @Test
    void aBadCallCountsAfterManyGoodOnes() {
        Traffic traffic = new Traffic();
        IntStream.range(0, 200).forEach(call -> traffic.call(1 + call % 30, REL));
        judge("Clear", traffic.call(1, BUSY), "--out", folder.resolve("out"))
                .expect(1)
                .says("call 201", "Of 200 calls with the verdict pass");
        assertEquals(
                Verdict.FAIL, Cli.outcomes(folder.resolve("out")).get("Clear").verdict());
    }

    @Test
    void theCircuitsCanBeChosen() {
        judge("Clear", new Traffic().call(1, BUSY).call(2, REL), "--circuit", "2")
                .expect(0);
    }

    @Test
    void thePixitIsComparedOnlyIfGiven() {
        Traffic call = new Traffic().call(1, REL);
        judge("Clear", call).expect(0).says("calledPartyNumber.digits was not compared");
        judge("Clear", call, "--pixit", Cli.write(folder.resolve("p.rung"), "pixit P { number = \"1234\" }"))
                .expect(0);
        judge("Clear", call, "--pixit", Cli.write(folder.resolve("p.rung"), "pixit P { number = \"1235\" }"))
                .expect(1)
                .says("calledPartyNumber.digits");
    }

    @Test
    void aMissingAnswerFailsOnlyIfTheCaptureGoesOnLongEnough() {
        judge("Clear", new Traffic().answered(1).forward(1, REL))
                .expect(1)
                .says("inconclusive: the capture ended before RLC came");
        Traffic longer = new Traffic().answered(1).forward(1, REL).after(11).backward(1, RLC);
        judge("Clear", longer).expect(1).says("fail: no RLC came from B within 10 s");
        judge("Clear", longer, "--patience", "15 s").expect(0);
    }

    @Test
    void aPurposeMayGoOnOnAnotherCircuit() {
        Traffic start = new Traffic()
                .forward(1, IAM)
                .backward(1, BLO)
                .forward(1, BLA)
                .forward(2, IAM)
                .backward(3, ACM);
        judge("Repeat", start).expect(1).says("the capture ended before ACM came");
        assertEquals(
                1,
                judge("Repeat", start.backward(2, ACM)).expect(0).lines().stream()
                        .filter(line -> line.contains(" call "))
                        .count());
    }

    @Test
    void whatTheTrafficCannotShowIsNeverPassed() {
        judge("Blocked", new Traffic().backward(1, BLO).forward(1, BLA).after(5).forward(2, IAM))
                .expect(1)
                .says("inconclusive: the traffic cannot show that the request before the silence was made");
        judge("Controlled", new Traffic().forward(1, BLO).backward(1, BLA))
                .expect(1)
                .says("of the kind 'controlledByIut'");
        judge("Ringing", new Traffic().forward(1, IAM).backward(1, ACM))
                .expect(1)
                .says("cannot show whether the telephone rings");
    }

    @Test
    void aCaptureThatIsCutShortDoesNotPassThoughItsCallIsWhole() {
        byte[] whole = new Traffic().call(1, REL).forward(2, BLO).pcap();
        judge("Clear", Arrays.copyOf(whole, whole.length - 2))
                .expect(1)
                .says("the capture is cut short after packet 5", "0 passed");
    }

    @Test
    void anUnknownLinkTypeIsReportedAndWritesNothing() {
        judge("Clear", new Traffic().call(1, REL).pcap(105), "--out", folder.resolve("out"))
                .expect(2)
                .says("unknown link type 105");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aCaptureWithoutAMatchingCallIsReported() throws IOException {
        judge("Clear", new Traffic().forward(1, BLO).backward(1, BLA))
                .expect(1)
                .says("no matching call: none of 2 ISUP messages begins one with IAM");
        judge("Clear", new Traffic()).expect(1).says("no matching call");
        judge("Clear", Files.readAllBytes(Checkout.shared("samples/sigtrannet-m3ua-sccp.pcap")))
                .expect(1)
                .says("no matching call");
    }

    @Test
    void aCallWithPartOfAPacketMissingIsInconclusive() {
        byte[] capture = new Traffic()
                .forward(1, IAM)
                .forward(2, BLO)
                .backward(1, ACM)
                .backward(1, ANM)
                .forward(1, REL)
                .backward(1, RLC)
                .pcap();
        int originalLengthOfSecondPacket = new Traffic().forward(1, IAM).pcap().length + 15;
        capture[originalLengthOfSecondPacket]++;
        judge("Clear", capture).expect(1).says("inconclusive: the call was not seen whole: at packet 2");
    }
}
