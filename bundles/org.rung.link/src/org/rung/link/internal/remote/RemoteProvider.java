package org.rung.link.internal.remote;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.rung.core.Durations;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.link.TransportProvider;
import org.rung.link.Transports;

/** Any other transport, on the machine where a command runs {@code rung probe --serve}. */
public final class RemoteProvider implements TransportProvider {
    private static final String NAME = "remote";
    private static final String COMMAND = "command";
    private static final String VIA = "via";
    private static final String JITTER = "jitter";
    private static final String PATIENCE = "answerWithin";
    private static final Duration MOST_JITTER = Duration.ofSeconds(1);
    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(1);

    private static final List<Setting> OWN = List.of(
            new Setting(
                    COMMAND,
                    "the program and its arguments, such as \"ssh\", \"lab\", \"rung\", \"probe\", \"--serve\""),
            new Setting(VIA, "the transport at the far end, whose settings this link takes too"),
            new Setting(JITTER, "how long a frame is held so that its time is the card's; default 20 ms"),
            new Setting(PATIENCE, "how long the command may take to start, or be silent; default 8 s"));

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Setting> settings() {
        return Stream.concat(OWN.stream(), others().flatMap(provider -> provider.settings().stream()))
                .toList();
    }

    /** The far end never starts a command, so that an account that may only serve links can run nothing else. */
    private static Stream<TransportProvider> others() {
        return Transports.all().stream().filter(provider -> !provider.name().equals(NAME));
    }

    /** The transport that the settings want at the far end, not yet open. */
    static Transport farEnd(Settings settings, Scheduler scheduler) {
        String via = settings.choice(VIA, others().map(TransportProvider::name).toArray(String[]::new))
                .orElseThrow(() -> settings.missing(VIA));
        return Transports.find(via).orElseThrow().create(settings, scheduler);
    }

    @Override
    public Transport create(Settings settings, Scheduler scheduler) {
        List<String> command = settings.texts(COMMAND);
        if (command.isEmpty()) {
            throw settings.missing(COMMAND);
        }
        Duration jitter = settings.duration(JITTER).orElse(Duration.ofMillis(20));
        if (jitter.compareTo(MOST_JITTER) > 0) {
            throw settings.wrong(JITTER, "must be at most " + Durations.format(MOST_JITTER));
        }
        Duration patience = settings.duration(PATIENCE).orElse(Duration.ofSeconds(8));
        if (patience.compareTo(LEAST_PATIENCE) < 0) {
            throw settings.wrong(PATIENCE, "must be at least " + Durations.format(LEAST_PATIENCE));
        }
        return new RemoteTransport(
                new RemoteTransport.Terms(
                        command,
                        settings.location().file().toAbsolutePath().getParent(),
                        Values.encode(settings.with(COMMAND)),
                        jitter,
                        patience),
                farEnd(settings, scheduler).capabilities(),
                scheduler);
    }
}
