package org.rung.sim.internal.isdn;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.internal.isdn.Access;
import org.rung.link.internal.isdn.DChannel;

/** The far end of one interface of a simulated exchange, which speaks in octets. */
final class Neighbour implements DChannel.Listener {
    private final List<String> received = new ArrayList<>();
    private final Scheduler scheduler;
    private final DChannel channel;

    Neighbour(Line line, Scheduler scheduler) {
        this.scheduler = scheduler;
        channel = new DChannel(Access.of(line.settings()), line.transport(), scheduler);
        channel.open(this);
    }

    /** Sends a message, and gives what has come by a moment later. */
    List<String> says(String hex) {
        channel.send(Octets.parse(hex));
        return hearsWithin(Duration.ofMillis(100));
    }

    List<String> hearsWithin(Duration time) {
        scheduler.runUntil(() -> false, time);
        List<String> messages = List.copyOf(received);
        received.clear();
        return messages;
    }

    @Override
    public void received(Octets message) {
        received.add(message.toString());
    }

    @Override
    public void down(String reason) {
        fail(reason);
    }
}
