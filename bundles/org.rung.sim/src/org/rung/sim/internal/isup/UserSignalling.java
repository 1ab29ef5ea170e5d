package org.rung.sim.internal.isup;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** User-to-user signalling in one call: service 1 with set-up and release, 2 before answer, 3 after it. */
final class UserSignalling {
    static final String DATA = "userToUserInformation.octets";

    /** The service that a caller asks for with each call. */
    record Wish(int service, boolean essential) {}

    enum Attitude {
        ACCEPTS,
        REFUSES,
        IGNORES
    }

    private static final String TYPE = "userToUserIndicators.type";
    private static final List<Integer> SERVICES = List.of(1, 2, 3);
    private static final Set<String> CARRIERS = Set.of("IAM", "ACM", "ANM", "CON", "REL");
    private static final long NOT_PROVIDED = 1;
    private static final long PROVIDED = 2;
    private static final long NOT_ESSENTIAL = 2;
    private static final long ESSENTIAL = 3;

    private final Call call;
    private final Set<Integer> active = new HashSet<>();
    /** The other end's requests that have no response yet, and whether each is essential. */
    private final Map<Integer, Boolean> requested = new TreeMap<>();

    private Scheduler.Timer patience = Scheduler.Timer.NONE;

    UserSignalling(Call call) {
        this.call = call;
    }

    private static String field(int service) {
        return "userToUserIndicators.service" + service;
    }

    /** Adds the requests, responses and information that belong in a message about to be sent. */
    Message into(Message message) {
        Subscriber user = call.user();
        Message whole = message;
        if (message.is("IAM")) {
            user.userData.ifPresent(data -> active.add(1));
            if (user.userSignallingWish.isPresent()) {
                Wish wish = user.userSignallingWish.get();
                whole = whole.with(field(wish.service()), wish.essential() ? ESSENTIAL : NOT_ESSENTIAL);
            }
        }
        for (int service : List.copyOf(requested.keySet())) {
            if (message.is("ANM") || message.is("CON") || message.is("ACM") && service < 3) {
                whole = respond(whole, service);
            }
        }
        boolean carries = active.contains(1) && CARRIERS.contains(message.type()) && passesData();
        return carries && user.userData.isPresent() ? whole.with(DATA, Value.of(user.userData.get())) : whole;
    }

    private Message respond(Message message, int service) {
        requested.remove(service);
        boolean provided = objection(service).isEmpty();
        if (provided) {
            active.add(service);
        }
        return message.with(TYPE, 1).with(field(service), provided ? PROVIDED : NOT_PROVIDED);
    }

    private Optional<Cause> objection(int service) {
        if (call.exchange.has(Defect.USER_SIGNALLING_ALWAYS_ACCEPTED)) {
            return Optional.empty();
        }
        if (service == 2 && call.user().multipoint) {
            return Optional.of(Cause.INCOMPATIBLE_DESTINATION);
        }
        return call.user().userSignallingAttitude == Attitude.ACCEPTS
                ? Optional.empty()
                : Optional.of(Cause.FACILITY_REJECTED);
    }

    /** Why an incoming call must be released: a service that is essential to it cannot be had. */
    Optional<Cause> refusal() {
        return requested.keySet().stream()
                .filter(requested::get)
                .flatMap(service -> objection(service).stream())
                .findFirst();
    }

    void receive(Message message) {
        boolean response = message.fields().number(TYPE).orElse(0L) == 1;
        for (int service : SERVICES) {
            long code = message.fields().number(field(service)).orElse(0L);
            if (response && code != 0) {
                responded(service, code == PROVIDED);
            } else if (code >= NOT_ESSENTIAL) {
                requested.put(service, code == ESSENTIAL);
            }
        }
        if (message.is("IAM") && message.fields().has(DATA) && !requested.containsKey(1)) {
            active.add(1);
        }
        if (message.is("FAR") && requested.containsKey(3)) {
            answerRequest();
        }
        if ((message.is("IAM") || active.contains(message.is("USR") ? serviceNow() : 1)) && passesData()) {
            call.exchange.indications().show(Indications.Kind.USER_DATA_DELIVERED, message, DATA);
        }
    }

    private void responded(int service, boolean provided) {
        stop();
        if (provided) {
            active.add(service);
        } else {
            call.exchange.indications().show(Indications.Kind.USER_SIGNALLING_REFUSED);
        }
    }

    private void answerRequest() {
        Optional<Cause> objection = objection(3);
        if (objection.isPresent() && call.user().userSignallingAttitude == Attitude.IGNORES) {
            requested.remove(3);
        } else {
            call.send(respond(
                    objection.map(cause -> cause.into(Message.of("FRJ"))).orElse(Message.of("FAA")), 3));
        }
    }

    /** Asks for service 3 during the call. No answer is a refusal. */
    void request() {
        Declined.unless(call.phase() == Call.Phase.ANSWERED, "the call is not answered");
        call.send(Message.of("FAR").with(field(3), NOT_ESSENTIAL));
        stop();
        patience = call.exchange.after(Timeout.USER_SIGNALLING_REQUEST, () -> responded(3, false));
    }

    void send(Octets data) {
        Declined.unless(active.contains(serviceNow()), "user-to-user service " + serviceNow() + " is not active");
        if (passesData()) {
            call.send(Message.of("USR").with(DATA, Value.of(data)));
        }
    }

    void stop() {
        patience.cancel();
    }

    private int serviceNow() {
        return call.phase() == Call.Phase.ANSWERED ? 3 : 2;
    }

    private boolean passesData() {
        return !call.exchange.has(Defect.USER_DATA_DROPPED);
    }
}
