package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Optional;

/** A three-party conversation, made of a held call and an active one. */
final class ThreeParty {
    private record Calls(Call held, Call active) {
        Call other(Call one) {
            return one == held ? active : held;
        }
    }

    private Optional<Calls> joined = Optional.empty();

    void join(List<Call> calls) {
        Optional<Call> held = calls.stream().filter(Call::isHeld).findFirst();
        Optional<Call> active = calls.stream()
                .filter(call -> !call.isHeld() && call.phase() == Call.Phase.ANSWERED)
                .findFirst();
        Declined.unless(
                joined.isEmpty() && held.isPresent() && active.isPresent(), "it takes a held call and an active one");
        joined = Optional.of(new Calls(held.get(), active.get()));
        held.get().join(Notification.CONFERENCE_ESTABLISHED);
        active.get().join(Notification.CONFERENCE_ESTABLISHED);
    }

    /** The served user goes on with one party, and the other is held. */
    void talkPrivately(Call chosen) {
        Calls calls = part();
        chosen.announce(Notification.CONFERENCE_DISCONNECTED);
        calls.other(chosen).announce(Notification.CONFERENCE_DISCONNECTED);
        calls.other(chosen).setHeld(true);
    }

    void end() {
        Calls calls = part();
        calls.held().clear();
        calls.active().clear();
    }

    /** The call that is left goes back to what it was before they were joined. */
    void departed(Call call) {
        if (joined.filter(calls -> calls.held() == call || calls.active() == call)
                .isPresent()) {
            Calls calls = part();
            calls.other(call).announce(Notification.CONFERENCE_DISCONNECTED);
            if (call == calls.active()) {
                calls.held().setHeld(true);
            }
        }
    }

    private Calls part() {
        Calls calls = joined.orElseThrow(() -> new Declined("there is no three-party conversation"));
        joined = Optional.empty();
        return calls;
    }
}
