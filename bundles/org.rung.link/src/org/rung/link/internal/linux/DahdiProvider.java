package org.rung.link.internal.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.link.TransportProvider;

/** A time slot of an E1, T1 or basic rate card, or of a TDMoE gateway, under the DAHDI driver. */
public final class DahdiProvider implements TransportProvider {
    /** Channels may be numbered with gaps, so a listing asks for every number up to this one. */
    private static final int LAST_CHANNEL = 8192;

    private static final String CHANNEL = "channel";
    private static final String MODE = "mode";

    @Override
    public String name() {
        return "dahdi";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                new Setting(CHANNEL, "the number of the DAHDI channel that carries the signalling"),
                new Setting(
                        MODE,
                        "hdlc (the default); mtp2, on a channel that the driver fills; raw, to send wrong check bits;"
                                + " or listen, to monitor"));
    }

    @Override
    public Transport create(Settings settings, Scheduler scheduler) {
        long channel = settings.number(CHANNEL, 1, LAST_CHANNEL).orElseThrow(() -> settings.missing(CHANNEL));
        DahdiMode mode = settings.choice(
                        MODE, Stream.of(DahdiMode.values()).map(DahdiMode::word).toArray(String[]::new))
                .map(word -> DahdiMode.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(DahdiMode.HDLC);
        return new DahdiTransport((int) channel, mode, scheduler);
    }

    @Override
    public List<Span> spans() {
        try (Descriptor device = Dahdi.open(Dahdi.CONTROL, false)) {
            List<Span> spans = new ArrayList<>();
            for (Map.Entry<Integer, List<Run>> span : runsBySpan(device).entrySet()) {
                Dahdi.SpanStatus status = Dahdi.span(device, span.getKey());
                spans.add(new Span(
                        "span " + span.getKey(),
                        status.name() + ", " + status.description(),
                        status.alarms(),
                        span.getValue().stream().map(Run::toString).toList()));
            }
            return spans;
        } catch (Refusal refusal) {
            throw new LinkException("DAHDI does not tell its spans: " + refusal.getMessage());
        }
    }

    /** Neighbouring channels that are set up alike. */
    private record Run(int first, int last, Dahdi.Signalling signalling) {
        @Override
        public String toString() {
            return first + (last > first ? ".." + last : "") + " " + signalling.word();
        }
    }

    private static Map<Integer, List<Run>> runsBySpan(Descriptor device) throws Refusal {
        Map<Integer, List<Run>> spans = new TreeMap<>();
        for (int number = 1; number <= LAST_CHANNEL; number++) {
            try {
                Dahdi.Channel channel = Dahdi.channel(device, number);
                extend(spans.computeIfAbsent(channel.span(), span -> new ArrayList<>()), number, channel.signalling());
            } catch (Refusal refusal) {
                if (refusal.errno() != Refusal.INVALID) {
                    throw refusal;
                }
            }
        }
        // Pseudo channels belong to no span.
        spans.remove(0);
        return spans;
    }

    private static void extend(List<Run> runs, int number, Dahdi.Signalling signalling) {
        boolean goesOn = !runs.isEmpty() && runs.get(runs.size() - 1).signalling() == signalling;
        runs.add(new Run(goesOn ? runs.remove(runs.size() - 1).first() : number, number, signalling));
    }
}
