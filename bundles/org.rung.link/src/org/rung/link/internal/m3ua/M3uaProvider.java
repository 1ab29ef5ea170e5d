package org.rung.link.internal.m3ua;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.link.TransportProvider;
import org.rung.link.internal.transport.Addresses;

/** SIGTRAN: the messages of a user part over IP. */
public final class M3uaProvider implements TransportProvider {
    private static final String LOCAL = "local";
    private static final String REMOTE = "remote";
    private static final String CARRIER = "carrier";

    @Override
    public String name() {
        return "m3ua";
    }

    @Override
    public List<Setting> settings() {
        return Stream.concat(
                        Stream.of(
                                new Setting(
                                        REMOTE, "the port, on loopback, or the \"host:port\" that Rung connects to"),
                                new Setting(
                                        LOCAL, "Rung's own port or \"host:port\"; without 'remote' Rung listens there"),
                                new Setting(CARRIER, "sctp (the default) or tcp")),
                        Profile.SETTINGS.stream())
                .toList();
    }

    @Override
    public Transport create(Settings settings, Scheduler scheduler) {
        Optional<InetSocketAddress> local = settings.text(LOCAL).map(given -> Addresses.read(settings, LOCAL));
        Optional<InetSocketAddress> remote = settings.text(REMOTE).map(given -> Addresses.read(settings, REMOTE));
        if (local.isEmpty() && remote.isEmpty()) {
            throw settings.missing(REMOTE);
        }
        boolean sctp = settings.choice(CARRIER, "sctp", "tcp").orElse("sctp").equals("sctp");
        return new M3uaTransport(
                new M3uaTransport.Ends(sctp, local, remote), Profile.of(settings, remote.isPresent()), scheduler);
    }
}
