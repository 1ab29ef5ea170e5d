package org.rung.link.internal.transport;

import java.util.List;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.link.TransportProvider;

/** Level 2 frames in datagrams, as libss7 and libpri exchange them. */
public final class UdpProvider implements TransportProvider {
    @Override
    public String name() {
        return "udp";
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                new Setting("local", "Rung's own port, on loopback, or \"host:port\""),
                new Setting("remote", "the peer's port, on loopback, or \"host:port\""));
    }

    @Override
    public Transport create(Settings settings, Scheduler scheduler) {
        return new UdpTransport(Addresses.read(settings, "local"), Addresses.read(settings, "remote"), scheduler);
    }
}
