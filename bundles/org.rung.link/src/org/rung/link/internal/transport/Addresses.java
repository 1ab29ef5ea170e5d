package org.rung.link.internal.transport;

import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rung.link.LinkException;
import org.rung.link.Settings;

/** Reads socket addresses from a bed. */
public final class Addresses {
    private static final Pattern FORM = Pattern.compile("(?:\\[?([^\\[\\]]+?)]?:)?(\\d{1,5})");
    private static final int LAST_PORT = 65_535;

    private Addresses() {}

    /** A port alone is on loopback. The host is not looked up, so that checking a bed asks nothing of the network. */
    public static InetSocketAddress read(Settings settings, String name) {
        Matcher form = FORM.matcher(settings.text(name).orElseThrow(() -> settings.missing(name)));
        int port = form.matches() ? Integer.parseInt(form.group(2)) : 0;
        if (port < 1 || port > LAST_PORT) {
            throw settings.wrong(name, "must be a port from 1 to 65535, or \"host:port\"");
        }
        return InetSocketAddress.createUnresolved(form.group(1) == null ? "127.0.0.1" : form.group(1), port);
    }

    public static InetSocketAddress resolve(InetSocketAddress address) {
        InetSocketAddress resolved = new InetSocketAddress(address.getHostString(), address.getPort());
        if (resolved.isUnresolved()) {
            throw new LinkException("unknown host " + address.getHostString());
        }
        return resolved;
    }

    public static String text(InetSocketAddress address) {
        return address.getHostString() + ":" + address.getPort();
    }
}
