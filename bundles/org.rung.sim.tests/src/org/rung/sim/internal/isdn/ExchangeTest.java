package org.rung.sim.internal.isdn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester.Reply;
import org.rung.protocol.Protocols;
import org.rung.protocol.Value;
import org.rung.sim.Simulator;
import org.rung.sim.Simulator.Simulation;
import org.rung.testing.Checkout;

/** What the two exchanges do beyond that which the shipped suites ask of them. */
class ExchangeTest {
    private static final String CALL_12 = "08 01 01 05 04 03 80 90 a3 70 03 80 31 32";

    private final Scheduler scheduler = Scheduler.virtual(0);
    private Simulation simulation;
    private Neighbour a;
    private Neighbour b;

    private void start(String protocol) {
        simulation = Simulator.inMemory(Protocols.named(protocol), List.of("A", "B"), Set.of(), scheduler);
        a = new Neighbour(simulation.testerEnds().get(0).lines().get(0), scheduler);
        b = new Neighbour(simulation.testerEnds().get(1).lines().get(0), scheduler);
        a.hearsWithin(Duration.ofSeconds(1));
    }

    /** The words are names and values in turn. */
    private Reply arrange(String name, String... words) {
        Value.Group arguments = Value.Group.EMPTY;
        for (int i = 0; i < words.length; i += 2) {
            arguments = arguments.with(words[i], words[i + 1]);
        }
        List<Reply> replies = new ArrayList<>();
        simulation
                .exchange()
                .request(new Request(Request.Kind.ARRANGE, name, arguments, Optional.empty(), name), replies::add);
        return replies.get(0);
    }

    @Test
    void collectsDigitsUntilTheNumberIsKnown() {
        start("dss1");
        arrange("rings", "number", "123");
        assertEquals(List.of("08 01 81 0d 18 01 89"), a.says(CALL_12));
        assertEquals(List.of("08 01 81 02", "08 01 81 01"), a.says("08 01 01 7b 70 02 80 33"));
    }

    @Test
    void clearsAnIncompleteNumberByT302ThenT305ThenT308() {
        start("dss1");
        arrange("rings", "number", "123");
        a.says(CALL_12);
        assertEquals(List.of("08 01 81 45 08 02 82 9c"), a.hearsWithin(Duration.ofSeconds(15)));
        assertEquals(Collections.nCopies(2, "08 01 81 4d 08 02 82 9c"), a.hearsWithin(Duration.ofMinutes(1)));
        assertEquals(List.of("08 01 81 7d 08 02 82 9e 14 01 00"), a.says("08 01 01 75"));
    }

    @Test
    void aWithdrawalByTheUserSendsCallsToTheNextAccessAndTheCallIsJoined() {
        start("dss1");
        arrange("member", "access", "A", "number", "12");
        arrange("member", "access", "B", "number", "12");
        assertEquals(
                List.of("08 00 62 1c 06 91 a2 03 02 01 07"),
                a.says("08 00 62 1c 0e 91 a1 0b 02 01 07 06 06 04 00 8b 4c 01 01"));
        a.says(CALL_12);
        assertEquals(List.of("08 01 01 05 04 03 80 90 a3 18 01 89 70 03 80 31 32 a1"), b.hearsWithin(Duration.ZERO));
        assertEquals(List.of("08 01 01 0f"), b.says("08 01 81 07"));
        assertEquals(List.of("08 01 01 4d"), b.says("08 01 81 45 08 02 80 90"));
        assertEquals(List.of("08 01 81 07", "08 01 81 45 08 02 82 90"), a.hearsWithin(Duration.ZERO));
    }

    @Test
    void rejectsAnOperationThatItDoesNotKnow() {
        start("dss1");
        assertEquals(
                List.of("08 00 62 1c 09 91 a4 06 02 01 07 81 01 01"),
                a.says("08 00 62 1c 09 91 a1 06 02 01 07 02 01 7f"));
    }

    @Test
    void refusesAnExclusiveChannelThatIsBusy() {
        start("dss1");
        a.says("08 01 01 05 04 03 80 90 a3 18 01 89");
        assertEquals(List.of("08 01 82 5a 08 02 82 ac"), a.says("08 01 02 05 04 03 80 90 a3 18 01 89"));
    }

    @Test
    void declinesWhatItCannotDo() {
        start("dss1");
        assertEquals(Reply.declined("the simulated exchange does not know 'levitate'"), arrange("levitate"));
        assertEquals(Reply.declined("the request lacks the argument 'access'"), arrange("withdrawn"));
        assertEquals(Reply.declined("there is no link to Z"), arrange("withdrawn", "access", "Z"));
        assertEquals(Reply.declined("access A is in no hunt group"), arrange("withdrawn", "access", "A"));
    }

    @Test
    void aPinxOutlivesDamagedMessages() throws IOException {
        start("qsig");
        arrange("remoteCtmUser", "user", "2001", "towards", "B");
        arrange("route", "number", "3000", "towards", "B");
        arrange("canReroute");
        List<String> samples = new ArrayList<>(List.of(
                "08 02 00 02 05 04 03 80 90 a3 18 03 a1 83 81 6c 04 00 83 31 32 6d 02 80 50 70 05 80 32 30 30 31",
                "08 02 00 00 46 79 01 87"));
        Files.readAllLines(Checkout.shared("samples/qsig-ctmi.tsv")).stream()
                .skip(2)
                .forEach(row -> samples.add(row.split("\t")[1]));
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            byte[] message =
                    Octets.parse(samples.get(random.nextInt(samples.size()))).toArray();
            message[random.nextInt(message.length)] ^= (byte) (1 << random.nextInt(8));
            (random.nextBoolean() ? a : b).says(Octets.of(message).toString());
        }
        a.says("08 02 00 00 46 79 01 87");
        assertEquals(List.of("08 02 80 02 7d 08 02 81 9e 14 01 00"), a.says("08 02 00 02 75"));
    }
}
