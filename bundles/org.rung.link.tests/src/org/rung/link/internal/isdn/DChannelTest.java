package org.rung.link.internal.isdn;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.isdn.Access.Rate;
import org.rung.link.internal.transport.MemoryTransport;

class DChannelTest {
    private final Scheduler scheduler = Scheduler.virtual(0);
    private final MemoryTransport.Pair pair = MemoryTransport.pair(scheduler);

    private void pass(int seconds) {
        scheduler.runUntil(() -> false, Duration.ofSeconds(seconds));
    }

    @ParameterizedTest
    @EnumSource(Rate.class)
    void carriesMessagesInOrderOverALineThatLosesFrames(Rate rate) {
        End user = new End(Side.USER, rate, new Lossy(pair.near()), scheduler);
        End network = new End(Side.NETWORK, rate, new Lossy(pair.far()), scheduler);
        pass(10);
        List<String> messages =
                IntStream.range(0, 200).mapToObj(i -> Octets.of(i).toString()).toList();
        messages.forEach(user::send);
        messages.forEach(network::send);
        pass(300);
        assertEquals(messages, network.messages);
        assertEquals(messages, user.messages);
        assertEquals(List.of(), user.failures);
    }

    @Test
    void twoNetworkSidesSaySo() {
        End near = new End(Side.NETWORK, Rate.PRIMARY, pair.near(), scheduler);
        new End(Side.NETWORK, Rate.PRIMARY, pair.far(), scheduler);
        pass(11);
        assertEquals(
                List.of("the data link did not come up in 10 s: both ends are the network side, or the line is looped;"
                        + " set side = user in the bed, or change the peer"),
                near.failures);
    }

    @Test
    void comesUpWhenThePeerStartsLongAfterItGaveUp() {
        End network = new End(Side.NETWORK, Rate.PRIMARY, pair.near(), scheduler);
        pass(60);
        assertTrue(network.failures.get(0).contains("no frame came from the peer"));
        End user = new End(Side.USER, Rate.PRIMARY, pair.far(), scheduler);
        pass(1);
        assertTrue(user.channel.isUp() && network.channel.isUp());
    }

    @Test
    void aTerminalOnAPointToPointAccessIsToldWhatToSet() {
        End user = new End(Side.USER, Rate.MULTIPOINT, pair.near(), scheduler);
        new End(Side.NETWORK, Rate.BASIC, pair.far(), scheduler);
        pass(11);
        assertTrue(user.failures.get(0).endsWith("set access = basic or primary in the bed"));
    }

    @Test
    void theNetworkAssignsATeiAndOffersByBroadcast() {
        Wire wire = new Wire();
        End network = new End(Side.NETWORK, Rate.MULTIPOINT, wire, scheduler);
        wire.deliver("fc ff 03 0f 12 34 01 ff"); // identity request, Ri 0x1234
        wire.deliver("00 81 7f"); // SABME from TEI 64
        network.channel.offer(Octets.of(0xaa));
        network.send("bb");
        assertEquals(List.of("fe ff 03 0f 12 34 02 81", "00 81 73", "02 ff 03 aa", "02 81 00 00 bb"), wire.taken());
    }

    @Test
    void aTerminalAnswersTheCheckAndAsksAgainAfterRemoval() {
        Wire wire = new Wire();
        End user = new End(Side.USER, Rate.MULTIPOINT, wire, scheduler);
        String reference = wire.taken().get(0).substring(12, 17);
        wire.deliver("fe ff 03 0f " + reference + " 02 83"); // TEI 65 assigned
        wire.deliver("00 83 73");
        wire.deliver("00 83 01 01");
        assertEquals(List.of("00 83 7f", "00 83 01 01"), wire.taken());
        wire.deliver("fe ff 03 0f 00 00 04 ff"); // check of every TEI
        assertTrue(wire.taken().get(0).endsWith("05 83"));
        wire.deliver("fe ff 03 0f 00 00 06 83"); // removal
        assertTrue(wire.taken().get(0).endsWith("01 ff"));
        pass(1);
        assertEquals(List.of("the network removed TEI 65"), user.failures);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aPortComesToRestAfterGarbage(int sideAndAccess) {
        Random random = new Random(sideAndAccess);
        byte[] likely =
                Octets.parse("00 01 02 03 04 05 08 09 53 73 7f 81 fd fe ff").toArray();
        byte[] input = new byte[20_000];
        for (int i = 0; i < input.length; i++) {
            input[i] = likely[random.nextInt(likely.length)];
        }
        input[0] = (byte) sideAndAccess;
        assertDoesNotThrow(() -> DChannelFuzzer.fuzzerTestOneInput(input));
    }

    /** Loses one frame in twenty. */
    private static final class Lossy implements Transport {
        private final Transport line;
        private final Random random = new Random(7);

        Lossy(Transport line) {
            this.line = line;
        }

        @Override
        public Set<Capability> capabilities() {
            return line.capabilities();
        }

        @Override
        public void open(Listener listener) {
            line.open(listener);
        }

        @Override
        public void send(Octets frame) {
            if (random.nextInt(20) != 0) {
                line.send(frame);
            }
        }

        @Override
        public void close() {
            line.close();
        }
    }
}
