package org.rung.link.internal.isdn;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Transport;

/** An open D-channel, and what it has reported. */
final class End implements DChannel.Listener {
    final List<String> messages = new ArrayList<>();
    final List<String> failures = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final DChannel channel;

    End(Side side, Access.Rate rate, Transport transport, Scheduler scheduler) {
        channel = new DChannel(new Access(side, rate, List.of(1L), Duration.ofSeconds(10)), transport, scheduler);
        channel.open(this);
    }

    void send(String hex) {
        channel.send(Octets.parse(hex));
    }

    @Override
    public void received(Octets message) {
        messages.add(message.toString());
    }

    @Override
    public void down(String reason) {
        failures.add(reason);
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }
}
