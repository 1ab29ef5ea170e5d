package org.rung.sim.internal.isup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The exchange's one add-on conference. */
final class Conference {
    private final List<Call> members = new ArrayList<>();
    private final Set<Call> isolated = new HashSet<>();
    private boolean floating;

    void begin(Call call) {
        Declined.unless(members.isEmpty(), "the conference bridge is in use");
        floating = false;
        admit(call);
    }

    void add(Call call) {
        requireControl();
        admit(call);
    }

    private void admit(Call call) {
        Declined.unless(call.phase() == Call.Phase.ANSWERED && !members.contains(call), "that call cannot be added");
        call.join(Notification.CONFERENCE_ESTABLISHED);
        tellOthers(call, Notification.OTHER_PARTY_ADDED);
        members.add(call);
    }

    void isolate(Call call) {
        requireMember(call);
        Declined.unless(isolated.add(call), "that party is isolated already");
        call.announce(Notification.ISOLATED);
        tellOthers(call, Notification.OTHER_PARTY_ISOLATED);
    }

    void reattach(Call call) {
        requireMember(call);
        Declined.unless(isolated.remove(call), "that party is not isolated");
        call.announce(Notification.REATTACHED);
        tellOthers(call, Notification.OTHER_PARTY_REATTACHED);
    }

    void split(Call call) {
        requireMember(call);
        members.remove(call);
        isolated.remove(call);
        call.announce(Notification.CONFERENCE_DISCONNECTED);
        tellOthers(call, Notification.OTHER_PARTY_SPLIT);
    }

    void setFloating() {
        requireControl();
        Declined.unless(mayFloat(), "the conference may not float");
        floating = true;
        members.forEach(member -> member.announce(Notification.CONFERENCE_FLOATING));
    }

    /** The served user hangs up, which ends the conference unless it may float. */
    void leave() {
        requireControl();
        if (mayFloat()) {
            setFloating();
        } else {
            end();
        }
    }

    void end() {
        requireControl();
        releaseAll();
    }

    /** A floating conference ends when nobody is left to talk to. */
    void departed(Call call) {
        isolated.remove(call);
        if (!members.remove(call)) {
            return;
        }
        if (floating && members.size() < 2) {
            releaseAll();
        } else {
            tellOthers(call, Notification.OTHER_PARTY_DISCONNECTED);
        }
    }

    private boolean mayFloat() {
        return members.size() > 1 && members.get(0).user().mayFloatConference;
    }

    private void releaseAll() {
        List<Call> leaving = List.copyOf(members);
        members.clear();
        leaving.forEach(call -> call.release(Cause.NORMAL_CLEARING));
    }

    private void tellOthers(Call subject, Notification notification) {
        members.stream().filter(member -> member != subject).forEach(member -> member.announce(notification));
    }

    private void requireControl() {
        Declined.unless(!members.isEmpty() && !floating, "the user controls no conference");
    }

    private void requireMember(Call call) {
        requireControl();
        Declined.unless(members.contains(call), "that call is not in the conference");
    }
}
