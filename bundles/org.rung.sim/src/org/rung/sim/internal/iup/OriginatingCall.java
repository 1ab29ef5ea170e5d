package org.rung.sim.internal.iup;

import org.rung.link.Scheduler;
import org.rung.protocol.Message;

/** A call from one of the exchange's lines. */
final class OriginatingCall implements IupCall {
    enum Bearer {
        TELEPHONY,
        UNRESTRICTED,
        AUDIO
    }

    private enum Phase {
        UNCONFIRMED,
        PROCEEDING,
        RINGING,
        ANSWERED,
        CALLED_CLEARED
    }

    private static final int DATA = 2;

    private final IupExchange exchange;
    private final long serial;
    private final String caller;
    private final Bearer bearer;
    private final boolean complete;
    private String dialled;
    private int digitsSent;
    private boolean digitsWanted;
    private boolean repeated;
    private IupCircuit circuit;
    private Phase phase;

    OriginatingCall(IupExchange exchange, String caller, String dialled, boolean complete, Bearer bearer) {
        this.exchange = exchange;
        this.serial = exchange.nextCall();
        this.caller = caller;
        this.dialled = exchange.has(IupFault.WRONG_DIGITS) ? dialled.substring(1) : dialled;
        this.complete = complete;
        this.bearer = bearer;
    }

    @Override
    public long serial() {
        return serial;
    }

    boolean isUnconfirmed() {
        return phase == Phase.UNCONFIRMED;
    }

    void placeOn(IupCircuit chosen) {
        circuit = chosen;
        phase = Phase.UNCONFIRMED;
        digitsSent = dialled.length();
        circuit.seize(this);
        circuit.send(Message.of(complete ? "IFAM" : "IAM")
                .with("shp", bearer == Bearer.TELEPHONY ? 0 : ISDN_CALL)
                .with("cpi", exchange.has(IupFault.WRONG_CALL_PATH) ? 0 : bearer.ordinal())
                .with("calledNumber.digits", dialled));
        releaseAfter(IupTimer.ADDRESS_COMPLETE, NO_REPLY);
    }

    /** Tries once more, on another circuit. */
    void repeatAttempt() {
        if (!repeated && !exchange.has(IupFault.NO_REPEAT_ATTEMPT)) {
            repeated = true;
            exchange.hunt().ifPresent(this::placeOn);
        }
    }

    /** False if no more digits are taken. */
    boolean dial(String digits, int longest) {
        if (complete || phase.compareTo(Phase.PROCEEDING) > 0 || dialled.length() + digits.length() > longest) {
            return false;
        }
        dialled += digits;
        sendDigits();
        return true;
    }

    private void sendDigits() {
        if (digitsWanted && digitsSent < dialled.length() && !exchange.has(IupFault.DIGITS_LOST)) {
            circuit.send(Message.of("SAM").with("calledNumber.digits", dialled.substring(digitsSent)));
            digitsSent = dialled.length();
            releaseAfter(IupTimer.ADDRESS_COMPLETE, NO_REPLY);
        }
    }

    @Override
    public void received(Message message) {
        if (phase.compareTo(Phase.PROCEEDING) <= 0) {
            receivedDuringSetUp(message);
        } else if (message.is("ANS") && phase == Phase.RINGING
                || message.is("RAN") && phase == Phase.CALLED_CLEARED && !exchange.has(IupFault.REANSWER_IGNORED)) {
            phase = Phase.ANSWERED;
            circuit.supervise(Scheduler.Timer.NONE);
        } else if (message.is("CLR") && phase == Phase.ANSWERED) {
            phase = Phase.CALLED_CLEARED;
            releaseAfter(IupTimer.REANSWER, CLEARED_BY_SUBSCRIBER);
        }
    }

    private void receivedDuringSetUp(Message message) {
        phase = Phase.PROCEEDING;
        switch (message.type()) {
            case "SAD", "SND" -> {
                digitsWanted = true;
                sendDigits();
            }
            case "ACI" -> giveIdentity(message);
            case "SIM" -> giveServiceInformation(message);
            case "ACM" -> {
                phase = Phase.RINGING;
                releaseAfter(IupTimer.ANSWER, NO_REPLY);
            }
            case "CNA", "CNG", "TCM", "SEM", "SOO", "STM" -> {
                if (!exchange.has(IupFault.CNA_IGNORED)) {
                    circuit.release(message.fields()
                            .number("reason")
                            .orElse((long) CONGESTION)
                            .intValue());
                }
            }
            default -> {}
        }
    }

    private void giveIdentity(Message request) {
        boolean wanted = request.fields().number("requested").orElse(0L) == CALLING_LINE;
        if (wanted && IupCall.contains(request, NOTHING) && !exchange.has(IupFault.NO_LINE_IDENTITY)) {
            circuit.send(Message.of("ACI").with("contained", CALLING_LINE).with("lineIdentity.digits", caller));
        }
    }

    private void giveServiceInformation(Message request) {
        if (bearer != Bearer.TELEPHONY && IupCall.contains(request, SIM_TYPE_7)) {
            circuit.send(Message.of("SIM")
                    .with("contained", SIM_TYPE_2)
                    .with("requested", SIM_TYPE_4)
                    .with("kindOfInformation", bearer == Bearer.UNRESTRICTED ? DATA : 0)
                    .with("callingLineIdentity.digits", caller));
        }
    }

    private void releaseAfter(IupTimer timer, int reason) {
        circuit.supervise(exchange.after(timer, () -> circuit.release(reason)));
    }

    @Override
    public boolean clear() {
        circuit.release(CLEARED_BY_SUBSCRIBER);
        return true;
    }
}
