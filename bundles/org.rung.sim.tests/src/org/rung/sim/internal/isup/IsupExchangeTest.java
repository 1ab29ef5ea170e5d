package org.rung.sim.internal.isup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rung.core.Octets;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.Stacks;
import org.rung.link.UpperTester.Reply;
import org.rung.link.UpperTester.Result;
import org.rung.link.internal.isup.Circuits;
import org.rung.link.internal.isup.Spans;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;
import org.rung.sim.Simulator;
import org.rung.trace.Frame;

/** Procedures of the exchange that no shipped purpose reaches. */
class IsupExchangeTest {
    private static final Protocol ISUP = Protocols.named("isup");
    private static final Value.Group LINE = Value.Group.EMPTY.with("line", "4711");
    private static final Value.Group CALL = LINE.with("number", "123");

    private final Scheduler clock = Scheduler.virtual(0);
    private final Simulator.Simulation simulation = Simulator.inMemory(ISUP, List.of("B"), Set.of(), clock);
    private final Port port =
            Stacks.carrying(ISUP).port(ISUP, simulation.testerEnds().get(0).lines(), clock);
    private final List<Message> received = new ArrayList<>();

    @BeforeEach
    void bringUp() {
        port.open(new Recorder());
        assertTrue(clock.runUntil(port::isUp, Duration.ofMinutes(1)));
    }

    @Test
    void declinesWhatItDoesNotKnowOrCannotDo() {
        for (Request.Kind kind : List.of(Request.Kind.ARRANGE, Request.Kind.ASK, Request.Kind.CONFIRM)) {
            assertEquals(Reply.declined("the simulated exchange does not know 'dance'"), request(kind, "dance", LINE));
        }
        assertEquals(Reply.declined("there is no such call"), ask("clear", LINE));
        assertEquals(Reply.declined("it names no circuit"), ask("callOnly", CALL));
        assertEquals(
                Reply.declined("the argument 'number' must be up to 16 digits"), ask("call", LINE.with("number", "x")));
        assertEquals(Result.DECLINED, ask("acceptRecall", LINE).result());
        assertEquals(
                Result.DECLINED,
                ask("callSubaddress", CALL.with("subaddress", Value.of(Octets.of(new byte[21]))))
                        .result());
        assertEquals(List.of(), heard());
    }

    @Test
    void confirmsOnlyWhatHasHappenedAndOnlyOnce() {
        Value.Group caller = Value.Group.EMPTY.with("number", "555");
        send(1, iam("4711").with("callingPartyNumber.digits", "555"));
        assertEquals(
                Result.DENIED,
                request(Request.Kind.CONFIRM, "callerShown", caller.with("number", "556"))
                        .result());
        assertEquals(Reply.DONE, request(Request.Kind.CONFIRM, "callerShown", caller));
        assertEquals(
                Result.DENIED,
                request(Request.Kind.CONFIRM, "callerShown", caller).result());
    }

    @Test
    void restoringForgetsWhatWasArranged() {
        request(Request.Kind.ARRANGE, "busy", LINE);
        send(1, iam("4711"));
        assertEquals(List.of("REL 1"), heard());
        reply(Request.RESTORE);
        send(3, iam("4711"));
        assertEquals(List.of("ACM 3", "ANM 3"), heard());
    }

    @Test
    void aGroupResetReportsTheExchangesOwnBlocking() {
        reply(new Request(Request.Kind.ASK, "block", Value.Group.EMPTY, Optional.of(Circuits.connection(10)), ""));
        send(10, Message.of("BLA"));
        send(1, Message.of("GRS").with("rangeAndStatus.range", 11));
        assertEquals(List.of(10), Spans.marked(received.get(received.size() - 1)));
    }

    @Test
    void aHardwareFailureEndsACallWithoutARelease() {
        send(1, iam("4711"));
        heard();
        send(1, Message.of("CGB").with("groupSupervisionType.value", 1));
        assertEquals(List.of("CGBA 1"), heard());
        assertEquals(Result.DECLINED, ask("clear", LINE).result());
    }

    @Test
    void aCallGoesOnWhenItsSecondSegmentIsLost() {
        send(1, iam("4711").with("optionalForwardCallIndicators.simpleSegmentation", 1));
        assertEquals(List.of(), heard());
        pass(Timeout.T34.duration());
        assertEquals(List.of("ACM 1", "ANM 1"), heard());
    }

    @Test
    void anAddressThatStaysIncompleteIsReleased() {
        request(Request.Kind.ARRANGE, "overlapReceiving", LINE);
        send(1, iam("47"));
        pass(Timeout.T35.duration());
        assertEquals(
                List.of(Cause.ADDRESS_INCOMPLETE),
                received.stream().map(Cause::in).toList());
    }

    @Test
    void congestionHoldsCallsBackForAWhile() {
        request(Request.Kind.ARRANGE, "congestionControl", LINE);
        send(1, Message.of("REL").with("automaticCongestionLevel.value", 2));
        ask("call", CALL);
        assertEquals(List.of("RLC 1"), heard());
        pass(Timeout.CONGESTION.duration());
        ask("call", CALL);
        assertEquals(List.of("IAM 2"), heard());
    }

    @Test
    void aDivertedCallThatWasRepeatedEndsWithItsCaller() {
        request(Request.Kind.ARRANGE, "forwardingUnconditional", LINE.with("target", "123"));
        send(1, iam("4711"));
        send(2, Message.of("BLO"));
        assertEquals(List.of("ACM 1", "IAM 2", "BLA 2", "REL 2", "IAM 4"), heard());
        send(1, Message.of("REL"));
        assertEquals(List.of("REL 4", "RLC 1"), heard());
    }

    private static Message iam(String number) {
        return Message.of("IAM").with("calledPartyNumber.digits", number);
    }

    private void send(int circuit, Message message) {
        port.send(Circuits.connection(circuit), Defaults.complete(ISUP, message.with("cic", circuit)));
        pass(Duration.ofSeconds(1));
    }

    private Reply ask(String action, Value.Group arguments) {
        return request(Request.Kind.ASK, action, arguments);
    }

    private Reply request(Request.Kind kind, String name, Value.Group arguments) {
        return reply(new Request(kind, name, arguments, Optional.empty(), name));
    }

    private Reply reply(Request request) {
        List<Reply> replies = new ArrayList<>();
        simulation.exchange().request(request, replies::add);
        pass(Duration.ofSeconds(1));
        assertEquals(1, replies.size());
        return replies.get(0);
    }

    private void pass(Duration time) {
        clock.runUntil(() -> false, time);
    }

    /** The messages since the last time. */
    private List<String> heard() {
        List<String> heard = received.stream()
                .map(message -> message.type() + " " + Circuits.of(message))
                .toList();
        received.clear();
        return heard;
    }

    private final class Recorder implements Port.Listener {
        @Override
        public void transferred(Transfer transfer) {
            assertEquals(List.of(), transfer.defects());
            received.add(transfer.message());
        }

        @Override
        public void repeated(Direction direction, long count) {}

        @Override
        public void frame(String link, Frame frame) {}

        @Override
        public void notice(String text) {}

        @Override
        public void down(String reason) {
            throw new AssertionError(reason);
        }
    }
}
