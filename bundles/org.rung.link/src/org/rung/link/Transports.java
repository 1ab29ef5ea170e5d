package org.rung.link;

import java.util.List;
import java.util.Optional;
import org.rung.link.internal.linux.DahdiProvider;
import org.rung.link.internal.linux.MisdnProvider;
import org.rung.link.internal.m3ua.M3uaProvider;
import org.rung.link.internal.remote.RemoteProvider;
import org.rung.link.internal.transport.Plugins;
import org.rung.link.internal.transport.UdpProvider;

/** The transports that a bed can name: Rung's own, and those of the user's plug-ins. */
public final class Transports {
    private static final Plugins INSTALLED = Plugins.in(
            Plugins.usualFolder(),
            List.of(
                    new UdpProvider(),
                    new DahdiProvider(),
                    new MisdnProvider(),
                    new M3uaProvider(),
                    new RemoteProvider()));

    private Transports() {}

    public static List<TransportProvider> all() {
        return INSTALLED.providers();
    }

    public static Optional<TransportProvider> find(String name) {
        return all().stream().filter(provider -> provider.name().equals(name)).findFirst();
    }

    /** Why each plug-in that was left out could not be used. */
    public static List<String> problems() {
        return INSTALLED.problems();
    }
}
