package org.rung.sim.internal.qsig;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Value;
import org.rung.sim.internal.isdn.Console;
import org.rung.sim.internal.isdn.Site;

/** The Home PINX and its home data base. */
final class HomeRole {
    private static final long SPEECH = 0;
    private static final int NOTIFICATION_WITH_NUMBER = 2;

    private enum Standing {
        /** The number is a CTM number of this home, but has no entry. */
        VACANT,
        DEREGISTERED,
        LOST,
        REGISTERED,
        FORWARDED
    }

    /** {@code destination} is the Visitor PINX, or the number that calls are forwarded to. */
    private record Entry(Standing standing, String destination, boolean speech) {}

    private final Site site;
    private final Map<String, Entry> entries = new HashMap<>();

    HomeRole(Site site, Console console) {
        this.site = site;
        console.condition("notInHdb", arguments -> enter(arguments, Standing.VACANT, "", true));
        console.condition("deregistered", arguments -> enter(arguments, Standing.DEREGISTERED, "", true));
        console.condition("locationUnknown", arguments -> enter(arguments, Standing.LOST, "", true));
        console.condition(
                "registered", arguments -> enter(arguments, Standing.REGISTERED, arguments.text("visitor"), true));
        console.condition(
                "withoutSpeech", arguments -> enter(arguments, Standing.REGISTERED, arguments.text("visitor"), false));
        console.condition(
                "forwarded", arguments -> enter(arguments, Standing.FORWARDED, arguments.text("target"), true));
        console.onRestore(entries::clear);
    }

    private void enter(Console.Arguments arguments, Standing standing, String destination, boolean speech) {
        entries.put(arguments.text("user"), new Entry(standing, destination, speech));
    }

    boolean isHomeOf(String number) {
        return entries.containsKey(number);
    }

    Component answer(Component enquiry) {
        String user = enquiry.contents().text("pisnNumber.digits").orElse("");
        Entry entry = entries.getOrDefault(user, new Entry(Standing.VACANT, "", true));
        Optional<Long> service = enquiry.contents().number("qSIGInfoElement.bearerCapability.transferCapability");
        if (!entry.speech() && service.equals(Optional.of(SPEECH))) {
            return error(enquiry, "basicServiceNotProvided");
        }
        return switch (entry.standing()) {
            case VACANT -> error(enquiry, "invalidServedUserNr");
            case DEREGISTERED -> error(enquiry, "notAvailable");
            case LOST -> error(enquiry, "locationNotKnown");
            case REGISTERED ->
                site.result(
                        enquiry,
                        Value.Group.EMPTY
                                .with(
                                        "currLocation.visitPINX.digits",
                                        site.has(PinxFaults.HOME_WRONG_LOCATION) ? user : entry.destination())
                                .with("currLocation.pisnNumber.digits", user));
            case FORWARDED ->
                site.has(PinxFaults.HOME_IGNORES_FORWARDING)
                        ? error(enquiry, "locationNotKnown")
                        : site.result(
                                enquiry,
                                Value.Group.EMPTY
                                        .with("cfuActivated.divToAddress.digits", entry.destination())
                                        .with("cfuActivated.divOptions", NOTIFICATION_WITH_NUMBER));
        };
    }

    private Component error(Component enquiry, String error) {
        return site.error(enquiry, site.has(PinxFaults.HOME_ONE_ERROR) ? "notAvailable" : error);
    }
}
