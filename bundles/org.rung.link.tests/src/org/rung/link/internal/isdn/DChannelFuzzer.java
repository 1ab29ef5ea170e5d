package org.rung.link.internal.isdn;

import java.time.Duration;
import java.util.List;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** A Jazzer target: the tester's port, with Q.921 below it, against a peer that sends anything. */
public final class DChannelFuzzer {
    private static final int WAIT = 0xff;
    private static final int SEND = 0xfe;
    private static final int TIDY = 0xfd;
    private static final int LONGEST_FRAME = 64;

    private DChannelFuzzer() {}

    /** The first octet chooses side and access. Then come orders, and frames that each follow their length. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        Octets input = Octets.of(bytes);
        int choice = input.isEmpty() ? 0 : input.get(0);
        Settings settings = Settings.NONE
                .with("side", Value.of(Side.values()[choice % 2].word()))
                .with(
                        "access",
                        Value.of(List.of("primary", "basic", "multipoint").get(choice % 3)))
                .with("channels", Value.of(1));
        Scheduler scheduler = Scheduler.virtual(0);
        Wire wire = new Wire();
        Tester tester = new Tester(settings, wire, scheduler);
        int[] tidying = {0};
        for (int at = 1; at < input.length(); ) {
            int order = input.get(at++);
            if (order == WAIT) {
                scheduler.runUntil(() -> false, Duration.ofMillis(1001));
            } else if (order == SEND && tester.port.isUp()) {
                tester.send(tester.allocate("sc"), "sc", Message.of("SETUP"));
            } else if (order == TIDY && tidying[0] == 0) {
                tidying[0]++;
                tester.port.tidy(() -> tidying[0]--);
            } else {
                int end = Math.min(input.length(), at + order % LONGEST_FRAME);
                wire.deliver(input.slice(at, end));
                at = end;
            }
        }
        // A peer that has gone silent must leave no timer running.
        boolean[] overdue = {false};
        Scheduler.Timer limit = scheduler.after(Duration.ofMinutes(1), () -> overdue[0] = true);
        scheduler.runUntil(() -> overdue[0]);
        limit.cancel();
        List<String> sent = wire.taken();
        scheduler.runUntil(() -> false, Duration.ofMinutes(1));
        if (tidying[0] != 0 || !wire.taken().isEmpty()) {
            throw new AssertionError("the port has not come to rest after " + input);
        }
        Side side = Access.of(settings).side();
        if (sent.stream()
                .anyMatch(frame -> LapdFrame.decode(Octets.parse(frame), side).isEmpty())) {
            throw new AssertionError("the port sent what is no frame: " + sent);
        }
    }
}
