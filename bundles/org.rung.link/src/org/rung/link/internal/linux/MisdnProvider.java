package org.rung.link.internal.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.InputException;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.link.TransportProvider;

/** The D-channel of a basic or primary rate card under the mISDN driver. */
public final class MisdnProvider implements TransportProvider {
    static final Path DEVICES = Path.of("/sys/class/mISDN");
    private static final int LAST_DEVICE = 63;
    private static final String DEVICE = "device";

    @Override
    public String name() {
        return "misdn";
    }

    @Override
    public List<Setting> settings() {
        return List.of(new Setting(DEVICE, "the number of the mISDN device; 'side' makes it TE or NT"));
    }

    @Override
    public Transport create(Settings settings, Scheduler scheduler) {
        long device = settings.number(DEVICE, 0, LAST_DEVICE).orElseThrow(() -> settings.missing(DEVICE));
        boolean network = settings.choice("side", "user", "network").equals(Optional.of("network"));
        boolean primary = settings.text("access").orElse("primary").equals("primary");
        return new MisdnTransport((int) device, MisdnTransport.Role.of(primary, network), scheduler);
    }

    static void requireDriver() {
        if (!Files.isDirectory(DEVICES)) {
            throw new LinkException("no mISDN driver is loaded: there is no " + DEVICES);
        }
    }

    @Override
    public List<Span> spans() {
        requireDriver();
        // A device's folder has the name that its card's driver chose.
        try (Stream<Path> devices = Files.list(DEVICES)) {
            return devices.sorted(Comparator.comparingInt(device -> Integer.parseInt(attribute(device, "id"))))
                    .map(MisdnProvider::span)
                    .toList();
        } catch (IOException failure) {
            throw unreadable(DEVICES, failure);
        }
    }

    private static Span span(Path device) {
        int roles = Integer.parseInt(attribute(device, "d_protocols"));
        return new Span(
                "device " + attribute(device, "id"),
                attribute(device, "name"),
                List.of(),
                Stream.of(MisdnTransport.Role.values())
                        .filter(role -> (roles >> role.protocol() & 1) != 0)
                        .map(Object::toString)
                        .toList());
    }

    private static LinkException unreadable(Path file, IOException failure) {
        return new LinkException(InputException.cannot("read", file, failure).getMessage());
    }

    private static String attribute(Path device, String name) {
        try {
            return Files.readString(device.resolve(name)).strip();
        } catch (IOException failure) {
            throw unreadable(device.resolve(name), failure);
        }
    }
}
