package org.rung.link.internal.remote;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.time.Duration;
import org.rung.core.InputException;
import org.rung.link.Scheduler;
import org.rung.link.Settings;

/** A Jazzer target: the input is what an end of a remote link reads. It opens no transport, whatever the settings name. */
public final class RemoteFuzzer {
    private RemoteFuzzer() {}

    /** Nothing but the declared errors may be thrown, and settings must survive the way. */
    public static void fuzzerTestOneInput(byte[] input) {
        Scheduler scheduler = Scheduler.virtual(0);
        Playout playout = new Playout(scheduler, Duration.ofMillis(20), late -> {});
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(input));
        try {
            if (input.length % 8 == 0) {
                Packet.readGreeting(in);
            }
            while (true) {
                Packet packet = Packet.read(in);
                long arrival = scheduler.now();
                boolean[] played = {false};
                playout.play(packet.time(), arrival, 0, () -> played[0] = true);
                if (!scheduler.runUntil(() -> played[0], Duration.ofMillis(21))) {
                    throw new AssertionError("a time stamp has held a frame up");
                }
                if (packet.kind() == Packet.Kind.OPEN) {
                    check(Values.decode(packet.body()), scheduler);
                } else if (packet.text().chars().anyMatch(Character::isISOControl)) {
                    throw new AssertionError("a control character has come through");
                }
            }
        } catch (IOException | InputException declared) {
            // The input has ended, or is refused.
        }
    }

    private static void check(Settings settings, Scheduler scheduler) throws IOException {
        if (!Values.decode(Values.encode(settings)).equals(settings)) {
            throw new AssertionError("the settings have changed");
        }
        RemoteProvider.farEnd(settings, scheduler).capabilities();
    }
}
