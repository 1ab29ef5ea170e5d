package org.rung.sim.internal.isup;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The route and subscriber data, all of which the upper tester arranges. */
final class ExchangeData {
    record Porting(String routingNumber, boolean byPrefix) {}

    final Map<String, Porting> portedNumbers = new HashMap<>();
    Optional<Long> initialHopCount = Optional.empty();
    Optional<Long> overloadLevel = Optional.empty();
    boolean sendsPortabilityStatus;
    boolean sendsOverlap;
    boolean sendsCallerOnRequestOnly;
    boolean controlsEcho;
    boolean heedsCongestion;
    boolean offersClosedUserGroups = true;

    private final Map<String, Subscriber> subscribers = new HashMap<>();

    /** Every number belongs to a subscriber, who has no services until some are arranged. */
    Subscriber subscriber(String number) {
        return subscribers.computeIfAbsent(number, Subscriber::new);
    }

    /** Whether these digits are only the beginning of a number whose length is known. */
    boolean isIncomplete(String digits) {
        return subscribers.values().stream()
                .anyMatch(
                        each -> each.awaitsAllDigits && each.number.startsWith(digits) && !each.number.equals(digits));
    }
}
