package org.rung.sim.internal.isup;

import java.util.Optional;
import org.rung.core.Octets;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** How a subscriber is identified to the other end of a call: CLIP, CLIR, COLP and COLR. */
final class Identity {
    private static final int NOT_VERIFIED = 0;
    private static final int VERIFIED = 1;
    private static final int NETWORK_PROVIDED = 3;
    private static final int ALLOWED = 0;
    private static final int RESTRICTED = 1;
    private static final int NOT_AVAILABLE = 2;
    private static final String ADDITIONAL = "genericNumber";

    /** The two ends of a call, which have the same services under different names. */
    enum Role {
        CALLING("callingPartyNumber", 6, Indications.Kind.CALLER_SHOWN, Indications.Kind.CALLER_WITHHELD),
        CONNECTED("connectedNumber", 5, Indications.Kind.CONNECTED_SHOWN, Indications.Kind.CONNECTED_WITHHELD);

        private final String parameter;
        private final long qualifier;
        private final Indications.Kind shown;
        private final Indications.Kind withheld;

        Role(String parameter, long qualifier, Indications.Kind shown, Indications.Kind withheld) {
            this.parameter = parameter;
            this.qualifier = qualifier;
            this.shown = shown;
            this.withheld = withheld;
        }
    }

    /** A number that the terminal supplies, and whether the exchange checks it. */
    record Supplied(String number, boolean screened) {}

    Optional<Supplied> supplied = Optional.empty();
    Optional<Octets> subaddress = Optional.empty();
    boolean restricted;
    boolean unavailable;

    private final String lineNumber;

    Identity(String lineNumber) {
        this.lineNumber = lineNumber;
    }

    Message into(Message message, Role role, Exchange exchange) {
        if (unavailable) {
            Value.Group none = number("", NETWORK_PROVIDED, NOT_AVAILABLE)
                    .with("natureOfAddress", 0)
                    .with("numberingPlan", 0);
            return message.with(role.parameter, none);
        }
        int presentation = restricted && !exchange.has(Defect.RESTRICTION_IGNORED) ? RESTRICTED : ALLOWED;
        Message identified = message.with(
                role.parameter,
                supplied.filter(Supplied::screened)
                        .map(own -> number(own.number(), VERIFIED, presentation))
                        .orElse(number(lineNumber, NETWORK_PROVIDED, presentation)));
        if (supplied.isPresent() && !supplied.get().screened()) {
            identified = identified.with(
                    ADDITIONAL,
                    number(supplied.get().number(), NOT_VERIFIED, presentation).with("qualifier", role.qualifier));
        }
        return subaddress.isPresent() && role == Role.CALLING
                ? identified.with("accessTransport.callingPartySubaddress.octets", Value.of(subaddress.get()))
                : identified;
    }

    private static Value.Group number(String digits, int screening, int presentation) {
        return Value.Group.EMPTY
                .with("digits", digits)
                .with("screening", screening)
                .with("presentation", presentation);
    }

    /** Shows the local user what a message says of the other end. */
    static void present(Message message, Role role, Exchange exchange) {
        Indications terminal = exchange.indications();
        long presentation =
                message.fields().number(role.parameter + ".presentation").orElse((long) NOT_AVAILABLE);
        if (presentation == NOT_AVAILABLE) {
            if (role == Role.CONNECTED) {
                terminal.show(Indications.Kind.CONNECTED_UNAVAILABLE);
            }
        } else if (presentation == ALLOWED || exchange.has(Defect.RESTRICTION_IGNORED)) {
            terminal.show(role.shown, message, role.parameter + ".digits");
            terminal.show(
                    Indications.Kind.CALLER_SUBADDRESS_SHOWN, message, "accessTransport.callingPartySubaddress.octets");
            if (message.fields().number(ADDITIONAL + ".qualifier").equals(Optional.of(role.qualifier))) {
                terminal.show(role.shown, message, ADDITIONAL + ".digits");
            }
        } else {
            terminal.show(role.withheld);
        }
    }
}
