package org.rung.link;

import java.util.List;
import java.util.Optional;
import org.rung.link.internal.transport.UdpProvider;

/** The transports that a bed can name. */
public final class Transports {
    private Transports() {}

    public static List<TransportProvider> all() {
        return List.of(new UdpProvider());
    }

    public static Optional<TransportProvider> find(String name) {
        return all().stream().filter(provider -> provider.name().equals(name)).findFirst();
    }
}
