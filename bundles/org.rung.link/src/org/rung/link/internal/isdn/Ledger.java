package org.rung.link.internal.isdn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;

/** The calls that are open on the tester's interface, as far as its messages show. */
final class Ledger {
    enum Stage {
        /** The peer's SETUP has had no response. */
        OFFERED,
        OPEN,
        RELEASE_SENT,
        RELEASE_RECEIVED
    }

    /** {@code exclusive} says that the peer accepts no other channel. */
    record Entry(Stage stage, Optional<Long> channel, boolean exclusive, boolean bearer) {
        private static final Entry UNKNOWN = new Entry(Stage.OPEN, Optional.empty(), false, false);
    }

    private final Map<CallReference, Entry> calls = new LinkedHashMap<>();
    private Optional<Message> restart = Optional.empty();

    void note(Message message, Direction direction) {
        CallReference reference = CallReference.of(message, direction);
        boolean sent = direction == Direction.SENT;
        if (reference.isCall()) {
            calls.compute(
                    reference, (key, before) -> after(before, message, sent).orElse(null));
        } else if (reference.isGlobal()
                && message.is("RESTART")
                && !sent
                && message.fields().has("restartIndicator")) {
            restart = Optional.of(message);
        } else if (reference.isGlobal() && message.is("RESTART_ACKNOWLEDGE") && sent) {
            // The calls of a restart stay listed: a peer that acknowledges one may still have kept them.
            restart = Optional.empty();
        }
    }

    private static Optional<Entry> after(Entry before, Message message, boolean sent) {
        if (before == null && message.is("SETUP")) {
            return Optional.of(new Entry(
                    sent ? Stage.OPEN : Stage.OFFERED,
                    Bearers.channelOf(message),
                    Bearers.isExclusive(message),
                    !Bearers.usesDChannel(message)));
        }
        if (message.is("RELEASE_COMPLETE") || before == null && (sent || !message.is("RELEASE"))) {
            return Optional.empty();
        }
        Entry call = before == null ? Entry.UNKNOWN : before;
        Stage stage = call.stage();
        if (message.is("RELEASE")) {
            if (stage == (sent ? Stage.RELEASE_RECEIVED : Stage.RELEASE_SENT)) {
                return Optional.empty();
            }
            stage = sent ? Stage.RELEASE_SENT : Stage.RELEASE_RECEIVED;
        } else if (stage == Stage.OFFERED && sent && acceptsCall(message)) {
            stage = Stage.OPEN;
        }
        return Optional.of(
                new Entry(stage, Bearers.channelOf(message).or(call::channel), call.exclusive(), call.bearer()));
    }

    static boolean acceptsCall(Message message) {
        return Set.of("SETUP_ACKNOWLEDGE", "CALL_PROCEEDING", "ALERTING", "CONNECT")
                .contains(message.type());
    }

    Optional<Entry> call(CallReference reference) {
        return Optional.ofNullable(calls.get(reference));
    }

    List<CallReference> references() {
        return List.copyOf(calls.keySet());
    }

    /** Whether no call but this one is on a channel. */
    boolean isFree(long channel, CallReference asker) {
        return calls.entrySet().stream()
                .noneMatch(call -> !call.getKey().equals(asker)
                        && call.getValue().channel().equals(Optional.of(channel)));
    }

    /** The peer's RESTART, until it is acknowledged. */
    Optional<Message> pendingRestart() {
        return restart;
    }

    boolean isEmpty() {
        return calls.isEmpty() && restart.isEmpty();
    }

    void clear() {
        calls.clear();
        restart = Optional.empty();
    }
}
