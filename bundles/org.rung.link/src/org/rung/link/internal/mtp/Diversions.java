package org.rung.link.internal.mtp;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.internal.mtp.LoadSharing.Share;
import org.rung.protocol.internal.mtp.Heading;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.protocol.internal.mtp.SequenceNumber;

/** Changeover and changeback within a link set (Q.704, clauses 5 and 6). */
final class Diversions {
    private static final int CHANGEBACK_CODES = 256;

    private record Changeback(int code, SignallingLink from, SignallingLink to, List<Share> shares) {}

    private final LoadSharing sharing;
    private final Scheduler scheduler;
    private final Duration t2;
    private final Duration t4;
    private final Duration t5;
    private final Map<SignallingLink, Scheduler.Timer> changeovers = new LinkedHashMap<>();
    private final Map<Changeback, Scheduler.Timer> changebacks = new LinkedHashMap<>();
    private int nextCode;

    Diversions(LoadSharing sharing, Settings settings, Scheduler scheduler) {
        this.sharing = sharing;
        this.scheduler = scheduler;
        t2 = MtpTimer.CHANGEOVER.in(settings);
        t4 = MtpTimer.CHANGEBACK.in(settings);
        t5 = MtpTimer.SECOND_CHANGEBACK.in(settings);
    }

    /** Starts moving the traffic of a failed link, while another is available. */
    void changeOver(SignallingLink failed) {
        if (changeovers.containsKey(failed)) {
            return;
        }
        prepareChangeover(failed);
        tell(sharing.available().get(0), failed, Heading.COO, Heading.ECO);
    }

    /** Starts moving traffic back to each available link where it belongs. */
    void changeBack() {
        for (SignallingLink to : sharing.available()) {
            for (SignallingLink from : sharing.available()) {
                List<Share> shares = sharing.strayed(from, to);
                if (!shares.isEmpty()) {
                    shares.forEach(Share::hold);
                    Changeback changeback = new Changeback(nextCode, from, to, shares);
                    nextCode = (nextCode + 1) % CHANGEBACK_CODES;
                    declare(changeback, t4, () -> declare(changeback, t5, () -> complete(changeback)));
                }
            }
        }
    }

    /** Takes a management message that came over {@code via} and is about the link {@code concerned}. */
    void received(SignallingLink via, SignallingLink concerned, Heading heading, Octets contents) {
        switch (heading) {
            case COO -> ordered(via, concerned, sequenceNumber(contents));
            case ECO -> ordered(via, concerned, OptionalInt.empty());
            case COA -> complete(concerned, sequenceNumber(contents));
            case ECA -> complete(concerned, OptionalInt.empty());
            case CBD -> via.send(Heading.CBA, concerned.code(), contents.slice(0, 1));
            case CBA ->
                changebacks.keySet().stream()
                        .filter(changeback -> changeback.to() == concerned && changeback.code() == contents.get(0))
                        .findFirst()
                        .ifPresent(this::complete);
            default -> {}
        }
    }

    /** Gives up all that is under way, because no link is left. */
    void abandon() {
        changebacks.values().forEach(Scheduler.Timer::cancel);
        changebacks.clear();
        changeovers.values().forEach(Scheduler.Timer::cancel);
        changeovers.keySet().forEach(SignallingLink::restore);
        changeovers.clear();
        sharing.all().forEach(Share::release);
    }

    private static OptionalInt sequenceNumber(Octets contents) {
        return OptionalInt.of(contents.get(0) % SequenceNumber.MODULUS);
    }

    private void prepareChangeover(SignallingLink failed) {
        for (Changeback overtaken : List.copyOf(changebacks.keySet())) {
            if (overtaken.from() == failed) {
                changebacks.remove(overtaken).cancel();
            }
        }
        sharing.on(failed).forEach(Share::hold);
        changeovers.put(failed, scheduler.after(t2, () -> complete(failed, OptionalInt.empty())));
    }

    private void ordered(SignallingLink via, SignallingLink concerned, OptionalInt lastAcceptedByPeer) {
        if (via == concerned) {
            return;
        }
        if (concerned.isAvailable()) {
            prepareChangeover(concerned);
            concerned.fail("the peer ordered a changeover");
        }
        if (changeovers.containsKey(concerned)) {
            tell(via, concerned, Heading.COA, Heading.ECA);
            complete(concerned, lastAcceptedByPeer);
        } else {
            via.send(Heading.ECA, concerned.code(), Octets.EMPTY);
        }
    }

    private static void tell(SignallingLink via, SignallingLink failed, Heading normal, Heading emergency) {
        failed.lastAccepted()
                .ifPresentOrElse(
                        number -> via.send(normal, failed.code(), Octets.of(number)),
                        () -> via.send(emergency, failed.code(), Octets.EMPTY));
    }

    private void complete(SignallingLink failed, OptionalInt lastAcceptedByPeer) {
        Scheduler.Timer timer = changeovers.remove(failed);
        if (timer == null) {
            return;
        }
        timer.cancel();
        List<Msu> undelivered = failed.retrieve(lastAcceptedByPeer);
        for (int i = undelivered.size() - 1; i >= 0; i--) {
            sharing.of(undelivered.get(i)).takeBack(undelivered.get(i));
        }
        sharing.on(failed).forEach(Share::release);
        failed.restore();
    }

    private void declare(Changeback changeback, Duration patience, Runnable unanswered) {
        changebacks.put(changeback, scheduler.after(patience, unanswered));
        changeback.from().send(Heading.CBD, changeback.to().code(), Octets.of(changeback.code()));
    }

    private void complete(Changeback changeback) {
        changebacks.remove(changeback).cancel();
        changeback.shares().forEach(Share::release);
    }
}
