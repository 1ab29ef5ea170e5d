package org.rung.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Names;
import org.rung.engine.Bench;
import org.rung.engine.Watcher;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.model.Party;
import org.rung.model.Purpose;
import org.rung.model.query.PurposeEntry;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.trace.Deviation;
import org.rung.trace.Event;
import org.rung.trace.Verdict;
import org.rung.trace.capture.Captured;
import org.rung.trace.capture.CapturedMessage;

/** Sorts traffic into the calls that begin as a purpose does, and judges each of them while the others go on. */
public final class CallFinder {
    private static final int MOST_CALLS_AT_ONCE = 8192;
    private static final int MOST_BUSY_CONNECTIONS = 200_000;

    private record Place(String relation, Connection connection) {}

    /** An arrow that the purpose may begin with. */
    private record Opening(String message, Party sender, Party receiver) {}

    private record Followed(String label, long start, List<Place> places) {}

    private final Purpose purpose;
    private final Script script;
    private final Watcher.Terms terms;
    private final WatchResults results;
    private final Scheduler clock = Scheduler.virtual(0);
    private final Map<Party, Bench> benches = new HashMap<>();
    private final List<Opening> openings = new ArrayList<>();
    private final Optional<Deviation> unusable;
    private final Map<Watch, Followed> followed = new LinkedHashMap<>();
    private final Map<Place, Watch> owners = new HashMap<>();
    private final Set<Watch> lookingFurther = new LinkedHashSet<>();
    private final Set<Watch> changed = new LinkedHashSet<>();
    private final Set<Place> busy = new LinkedHashSet<>();
    private final Set<String> callers = new HashSet<>();
    private String firstRelation = "";
    private boolean admitting = true;
    private long messages;
    private long calls;

    public CallFinder(PurposeEntry entry, Protocol protocol, Watcher.Terms terms, WatchResults results) {
        this.purpose = entry.purpose();
        this.script = new Script(entry, protocol, terms.inputs());
        this.terms = terms;
        this.results = results;
        Watch sample = begin(firstParty());
        unusable = sample.trial().deviation().filter(deviation -> deviation.verdict() == Verdict.ERROR);
        if (sample.trial().isRunning()) {
            sample.trial().moves().stream()
                    .filter(Move::isObservation)
                    .forEach(move -> openings.add(new Opening(
                            move.arrow().getMessage(),
                            sample.cast().actual(move.arrow().getSender(), move.scope()),
                            sample.cast().actual(move.arrow().getReceiver(), move.scope()))));
        }
        sample.trial().trafficEnded("");
        changed.clear();
    }

    public void see(long time, CapturedMessage message) {
        advanceTo(time);
        messages++;
        Place place = new Place(message.relation(), message.transfer().connection());
        boolean idle = !busy.contains(place);
        track(place, message);
        Watch owner = owners.get(place);
        if (owner != null && idle && message.beginsCall() && owner.mayEnd() && !probes(owner, message)) {
            owner.trial().trafficEnded("the next call began");
            settle();
            owner = null;
        }
        if (owner == null) {
            Optional<Opening> opening = idle || message.beginsCall() ? openingOf(message) : Optional.empty();
            owner = adopter(message, opening.isPresent())
                    .or(() -> opening.map(arrow -> open(arrow, message)))
                    .orElse(null);
            if (owner == null) {
                return;
            }
            owners.put(place, owner);
            followed.get(owner).places().add(place);
        }
        owner.observe(message);
        settle();
    }

    public void lose(long time, String problem) {
        advanceTo(time);
        followed.keySet().forEach(watch -> watch.lose(problem));
        results.noteLoss(problem);
    }

    public void advanceTo(long time) {
        Replay.advance(clock, time);
        settle();
    }

    public boolean isFollowing() {
        return !followed.isEmpty();
    }

    public void admitNoMore() {
        admitting = false;
    }

    public boolean sawAny() {
        return messages > 0;
    }

    public void finish(long time, String ending) {
        advanceTo(time);
        List.copyOf(followed.keySet()).forEach(watch -> watch.trial().trafficEnded(ending));
        settle();
        if (calls > 0) {
            results.reserve(script.reservations());
            results.reserve(
                    purpose.isBothWays() && callers.size() < 2
                            ? List.of("The purpose is to be run both ways, and only one was seen")
                            : List.of());
        }
    }

    /** What to say if no call was found. */
    public Deviation absence() {
        List<String> types = openings.stream().map(Opening::message).distinct().toList();
        String reason = types.isEmpty()
                ? "the purpose does not begin with a message"
                : "none of " + Names.count(messages, script.protocol().title() + " message") + " begins one with "
                        + Names.list(types, "or") + (terms.circuits().isEmpty() ? "" : " on the chosen circuits");
        return unusable.orElseGet(
                () -> Deviation.of(Verdict.INCONCLUSIVE, "no matching call: " + reason, Optional.empty()));
    }

    /**
     * Whether a call right after a complete one is its state check. Only a tester makes those, so it must have been sent by
     * whoever made the capture; any other call gets a verdict of its own.
     */
    private boolean probes(Watch owner, CapturedMessage message) {
        boolean probe = message.signal().direction().equals(Optional.of(Direction.SENT))
                && !owner.awaiting(message).isEmpty();
        if (probe) {
            script.reserve("A call made right after another on the same connection was judged as a part of it");
        }
        return probe;
    }

    private void track(Place place, CapturedMessage message) {
        if (message.endsCall()) {
            busy.remove(place);
        } else if (message.beginsCall() && busy.add(place) && busy.size() > MOST_BUSY_CONNECTIONS) {
            busy.remove(busy.iterator().next());
        }
    }

    /** Octets that cannot be read may be the very call that is looked for, so they begin one. */
    private Optional<Opening> openingOf(CapturedMessage message) {
        Transfer transfer = message.transfer();
        if (!admitting
                || !terms.circuits().isEmpty()
                        && !terms.circuits().contains(transfer.connection().number())) {
            return Optional.empty();
        }
        return openings.stream()
                .filter(arrow -> transfer.message().is(arrow.message())
                        || transfer.message().is(Message.MALFORMED))
                .findFirst();
    }

    /** The oldest call that awaits the message. One that could do without it does not take it from a verdict of its own. */
    private Optional<Watch> adopter(CapturedMessage message, boolean opens) {
        for (Watch watch : lookingFurther) {
            if (watch.awaiting(message).stream()
                    .anyMatch(move -> !opens || !move.approach().voluntary())) {
                return Optional.of(watch);
            }
        }
        return Optional.empty();
    }

    private Watch open(Opening arrow, CapturedMessage message) {
        if (followed.size() == MOST_CALLS_AT_ONCE) {
            followed.keySet()
                    .iterator()
                    .next()
                    .trial()
                    .abort(
                            Verdict.INCONCLUSIVE,
                            "more than the limit of " + MOST_CALLS_AT_ONCE + " calls were under way at once");
            settle();
        }
        // A state check probes the party at the far end, and only the capture's own directions tell which that is.
        boolean twoParties = script.vocabulary().all(Party.class).size() == 2;
        Party far = message.signal()
                .direction()
                .filter(known -> twoParties)
                .map(direction -> direction == Direction.SENT ? arrow.receiver() : arrow.sender())
                .orElse(arrow.sender() == firstParty() ? arrow.sender() : arrow.receiver());
        Watch watch = begin(far);
        boolean sent = far == arrow.receiver();
        watch.seat(
                message,
                watch.cast()
                        .wireTowards(sent ? arrow.sender() : arrow.receiver())
                        .orElseThrow(),
                sent ? Direction.SENT : Direction.RECEIVED);
        Captured.Signal signal = message.signal();
        if (firstRelation.isEmpty()) {
            firstRelation = message.relation();
        }
        if (firstRelation.equals(message.relation())) {
            callers.add(arrow.sender() == firstParty() ? signal.from() : signal.to());
        }
        String connection = message.transfer().connection().label();
        String label =
                "call " + ++calls + " at packet " + signal.packet() + (connection.isEmpty() ? "" : ", " + connection)
                        + ", " + arrow.sender().getName() + " = " + signal.from() + ", "
                        + arrow.receiver().getName() + " = " + signal.to();
        followed.put(watch, new Followed(label, clock.now(), new ArrayList<>(1)));
        return watch;
    }

    private Watch begin(Party far) {
        Bench bench = benches.computeIfAbsent(
                far,
                party -> new Bench(
                        clock,
                        WatchedPort.around(party.getName(), script, Optional.empty()),
                        (request, reply) -> reply.accept(UpperTester.Reply.declined("Rung only watches")),
                        party.getName(),
                        Bench.Stance.WATCHING,
                        terms.patience(),
                        terms.settle()));
        Watch watch = new Watch(script, bench, followed::size, changed::add);
        watch.trial().start(purpose, Variation.OPEN);
        return watch;
    }

    private Party firstParty() {
        return script.vocabulary().all(Party.class).get(0);
    }

    /** Takes stock of the calls in which something has happened. */
    private void settle() {
        for (Watch watch : changed) {
            if (watch.trial().isFinished()) {
                Followed call = followed.remove(watch);
                call.places().forEach(owners::remove);
                lookingFurther.remove(watch);
                results.add(
                        new Event.TrialStarted(call.start(), call.label(), Optional.empty()),
                        watch.events(),
                        watch.deviation());
            } else if (watch.looksFurther()) {
                lookingFurther.add(watch);
            } else {
                lookingFurther.remove(watch);
            }
        }
        changed.clear();
    }
}
