package org.rung.link.internal.isdn;

import java.util.Optional;
import org.rung.link.LinkException;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Chooses B-channels for the tester, and keeps it off those that the bed does not allot. */
record Allotment(Access access, Ledger ledger) {
    private static final String RESTART_CLASS = "restartIndicator.class";

    /** Names a channel in a message that needs one. */
    Message complete(CallReference reference, Message message) {
        if (message.is("SETUP")) {
            return Bearers.onChannel(message, Bearers.channelOf(message).orElseGet(() -> free(reference)), access);
        }
        if (message.is("RESTART") && !restartsInterface(message)) {
            return Bearers.onChannel(message, access.channels().get(0), access);
        }
        return ledger.call(reference)
                .filter(call -> call.stage() == Ledger.Stage.OFFERED && call.bearer() && Ledger.acceptsCall(message))
                .map(call -> call.channel()
                        .filter(wanted -> call.exclusive()
                                || access.channels().contains(wanted) && ledger.isFree(wanted, reference))
                        .orElseGet(() -> free(reference)))
                .map(channel -> Bearers.onChannel(message, channel, access))
                .orElse(message);
    }

    private long free(CallReference reference) {
        return access.channels().stream()
                .filter(channel -> ledger.isFree(channel, reference))
                .findFirst()
                .orElseThrow(() -> new LinkException("every B-channel that the bed allots is busy; add to 'channels'"));
    }

    /** @throws LinkException if the message would seize or restart a channel that is not Rung's */
    void check(Message message) {
        boolean restart = message.is("RESTART");
        if (access.hasEveryChannel() && restart || !(restart || message.is("SETUP") || Ledger.acceptsCall(message))) {
            return;
        }
        if (restart && restartsInterface(message)) {
            throw new LinkException(
                    "Rung does not restart a whole interface unless the bed's 'channels' allots all of it");
        }
        for (Value element : message.fields().all(Bearers.CHANNEL)) {
            if (element instanceof Value.Group group) {
                check(group);
            }
        }
    }

    private void check(Value.Group identification) {
        if (identification.has("slotMap") && !access.hasEveryChannel()) {
            throw new LinkException("Rung sends no slot map unless the bed's 'channels' allots the whole interface");
        }
        Optional<Long> foreign = Bearers.channelOf(identification)
                .filter(channel -> !access.channels().contains(channel));
        if (foreign.isPresent()) {
            throw new LinkException("B-channel " + foreign.get() + " is not among the bed's 'channels'");
        }
    }

    private static boolean restartsInterface(Message restart) {
        return restart.fields().number(RESTART_CLASS).orElse(0L) != 0;
    }
}
