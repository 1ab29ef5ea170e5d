package org.rung.sim.internal.isup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** What the exchange has shown to its users and its staff, which is all that an observer can confirm. */
final class Indications {
    /** Observations have these names, in camel case. */
    enum Kind {
        MAINTENANCE_ALERTED,
        TRAFFIC_REDUCED,
        CAUSE_GIVEN,
        CALLER_SHOWN,
        CALLER_WITHHELD,
        CALLER_SUBADDRESS_SHOWN,
        CALLER_RECORDED,
        CONNECTED_SHOWN,
        CONNECTED_WITHHELD,
        CONNECTED_UNAVAILABLE,
        SUBADDRESS_DELIVERED,
        TELESERVICE_DELIVERED,
        USER_RATE_DELIVERED,
        GROUP_CALL_OFFERED,
        ORDINARY_CALL_OFFERED,
        NOTIFIED,
        USER_DATA_DELIVERED,
        USER_SIGNALLING_REFUSED;

        static Optional<Kind> named(String observation) {
            return Arrays.stream(values())
                    .filter(kind -> camelCase(kind).equals(observation))
                    .findFirst();
        }
    }

    private record Shown(Kind kind, String detail) {}

    private final List<Shown> shown = new ArrayList<>();

    private static String camelCase(Enum<?> constant) {
        return Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }

    void show(Kind kind) {
        shown.add(new Shown(kind, ""));
    }

    void show(Kind kind, Value detail) {
        shown.add(new Shown(kind, detail.plain()));
    }

    void show(Notification notification) {
        show(Kind.NOTIFIED, Value.of(camelCase(notification)));
    }

    /** Shows a field of a message, if it has it. */
    void show(Kind kind, Message message, String path) {
        message.fields().find(path).ifPresent(detail -> show(kind, detail));
    }

    /** Whether it has been shown. Each showing can be confirmed once. */
    boolean confirm(Kind kind, String detail) {
        return shown.remove(new Shown(kind, detail));
    }

    void clear() {
        shown.clear();
    }
}
