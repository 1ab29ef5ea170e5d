package org.rung.sim.internal.iup;

import java.util.Optional;
import org.rung.link.Scheduler;
import org.rung.protocol.Message;

/** One circuit: its seizure, its release and its blocking. */
final class IupCircuit {
    private static final int RELEASE_ATTEMPTS = 3;

    private enum Use {
        IDLE,
        SEIZED,
        AWAITING_RELEASE,
        AWAITING_FREE
    }

    private final IupExchange exchange;
    private final int number;
    private final OwnBlocking ownBlocking;
    private boolean blockedByPeer;
    private Use use = Use.IDLE;
    private Optional<IupCall> call = Optional.empty();
    private Scheduler.Timer timer = Scheduler.Timer.NONE;

    IupCircuit(IupExchange exchange, int number) {
        this.exchange = exchange;
        this.number = number;
        ownBlocking = new OwnBlocking(exchange, number);
    }

    int number() {
        return number;
    }

    OwnBlocking ownBlocking() {
        return ownBlocking;
    }

    Optional<IupCall> call() {
        return call;
    }

    boolean isAvailable() {
        return use == Use.IDLE && (!blockedByPeer || exchange.has(IupFault.BLOCKING_IGNORED));
    }

    void send(Message message) {
        exchange.send(number, message);
    }

    void send(String type) {
        send(Message.of(type));
    }

    /** A circuit has one timer running, for its call or for its release. */
    void supervise(Scheduler.Timer next) {
        timer.cancel();
        timer = next;
    }

    void seize(IupCall newCall) {
        enter(Use.SEIZED);
        call = Optional.of(newCall);
    }

    private void enter(Use next) {
        supervise(Scheduler.Timer.NONE);
        call = Optional.empty();
        use = next;
    }

    void received(Message message) {
        switch (message.type()) {
            case "IAM", "IFAM" -> initialAddressReceived(message);
            case "REL" -> releaseReceived();
            case "CCTF" -> circuitFreeReceived();
            case "BLO" -> blockingReceived();
            case "UBL" -> {
                blockedByPeer &= exchange.has(IupFault.UNBLOCKING_IGNORED);
                send("UBA");
            }
            case "BLA", "UBA" -> ownBlocking.acknowledged(message.type());
            default -> call.ifPresent(current -> current.received(message));
        }
    }

    private Optional<OriginatingCall> unconfirmedCall() {
        return call.filter(OriginatingCall.class::isInstance)
                .map(OriginatingCall.class::cast)
                .filter(OriginatingCall::isUnconfirmed);
    }

    private void initialAddressReceived(Message address) {
        Optional<OriginatingCall> loser = unconfirmedCall().filter(own -> !exchange.controls(number));
        if (use == Use.IDLE || loser.isPresent()) {
            TerminatingCall incoming = new TerminatingCall(exchange, this, address);
            seize(incoming);
            incoming.start();
            loser.ifPresent(OriginatingCall::repeatAttempt);
        }
    }

    /** BT's flow shows no release on the circuit that a call has to leave. */
    private void blockingReceived() {
        blockedByPeer = true;
        if (!exchange.has(IupFault.NO_BLA)) {
            send("BLA");
        }
        unconfirmedCall().ifPresent(displaced -> {
            displaced.repeatAttempt();
            enter(Use.IDLE);
        });
    }

    void release(int reason) {
        enter(Use.AWAITING_RELEASE);
        sendRelease(
                Message.of("REL").with("reason", reason),
                exchange.has(IupFault.GIVES_UP_REPEATING) ? 1 : RELEASE_ATTEMPTS);
    }

    private void sendRelease(Message release, int attemptsLeft) {
        if (attemptsLeft == 0) {
            exchange.alertMaintenance(number);
            declareFree();
            return;
        }
        send(release);
        supervise(exchange.after(IupTimer.REPETITION, () -> sendRelease(release, attemptsLeft - 1)));
    }

    private void releaseReceived() {
        if (use == Use.IDLE || use == Use.SEIZED) {
            send("REL");
        }
        if (use != Use.AWAITING_FREE) {
            declareFree();
        }
    }

    private void declareFree() {
        enter(Use.AWAITING_FREE);
        if (!exchange.has(IupFault.NO_CCTF)) {
            send("CCTF");
        }
        supervise(exchange.after(IupTimer.REPETITION, () -> enter(Use.IDLE)));
    }

    private void circuitFreeReceived() {
        if (use == Use.SEIZED || use == Use.AWAITING_RELEASE) {
            declareFree();
        }
        enter(exchange.has(IupFault.CIRCUIT_NOT_FREED) ? Use.SEIZED : Use.IDLE);
    }

    void stop() {
        enter(Use.IDLE);
        ownBlocking.stop();
    }
}
