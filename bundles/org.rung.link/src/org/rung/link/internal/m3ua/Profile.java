package org.rung.link.internal.m3ua;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.rung.core.Durations;
import org.rung.core.Names;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.internal.mtp.Address;

/**
 * How a bed wants M3UA spoken.
 *
 * @param isPeer whether this end is an IPSP, and not an ASP
 * @param initiates whether this end asks to become active, or waits to be asked
 * @param heartbeat zero for none
 */
record Profile(
        boolean isPeer,
        boolean initiates,
        Address address,
        Optional<Long> routingContext,
        Optional<Long> trafficMode,
        Optional<Long> networkAppearance,
        Duration heartbeat) {
    private static final String ROLE = "role";
    private static final String CONTEXT = "routingContext";
    private static final String MODE = "trafficMode";
    private static final String APPEARANCE = "networkAppearance";
    private static final String HEARTBEAT = "heartbeat";
    private static final long LARGEST = 0xffffffffL;
    private static final Duration SHORTEST_HEARTBEAT = Duration.ofMillis(100);

    /** In the order of their codes, from 1. */
    private static final List<String> MODES = List.of("override", "loadshare", "broadcast");

    static final List<Setting> SETTINGS = List.of(
            new Setting(ROLE, "asp, towards a gateway, or ipsp, towards a peer; default asp with 'remote', else ipsp"),
            new Setting(CONTEXT, "the routing context; none if unsaid"),
            new Setting(MODE, Names.list(MODES, "or") + "; none if unsaid"),
            new Setting(APPEARANCE, "the network appearance; none if unsaid"),
            new Setting(HEARTBEAT, "time between heartbeats, or 0 s for none; default 2 s"));

    static Profile of(Settings settings, boolean connects) {
        boolean isPeer =
                settings.choice(ROLE, "asp", "ipsp").map("ipsp"::equals).orElse(!connects);
        Duration heartbeat = settings.duration(HEARTBEAT).orElse(Duration.ofSeconds(2));
        if (!heartbeat.isZero() && heartbeat.compareTo(SHORTEST_HEARTBEAT) < 0) {
            throw settings.wrong(HEARTBEAT, "must be 0 s, or at least " + Durations.format(SHORTEST_HEARTBEAT));
        }
        return new Profile(
                isPeer,
                connects || !isPeer,
                Address.of(settings),
                settings.number(CONTEXT, 0, LARGEST),
                settings.choice(MODE, MODES.toArray(String[]::new)).map(mode -> MODES.indexOf(mode) + 1L),
                settings.number(APPEARANCE, 0, LARGEST),
                heartbeat);
    }

    /** A message about traffic, with the parameters that say whose traffic it is. */
    M3uaMessage addressed(M3uaMessage.Kind kind) {
        return M3uaMessage.of(kind)
                .withAny(M3uaMessage.NETWORK_APPEARANCE, networkAppearance)
                .withAny(M3uaMessage.ROUTING_CONTEXT, routingContext);
    }

    /** A message that names no routing context is for whichever there is. */
    boolean isOwn(M3uaMessage message) {
        List<Long> named = message.numbers(M3uaMessage.ROUTING_CONTEXT);
        return named.isEmpty() || routingContext.map(named::contains).orElse(true);
    }
}
