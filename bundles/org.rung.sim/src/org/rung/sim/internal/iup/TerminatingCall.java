package org.rung.sim.internal.iup;

import org.rung.protocol.Message;

/** A call to one of the exchange's lines, which answers by itself. Only the caller's end releases it. */
final class TerminatingCall implements IupCall {
    private enum Phase {
        COLLECTING,
        AWAITING_SERVICE,
        AWAITING_IDENTITY,
        REFUSED,
        RINGING,
        ANSWERED,
        CLEARED
    }

    private static final int NUMBER_LENGTH = 9;
    private static final int LONGEST_IDENTITY = 15;

    private final IupExchange exchange;
    private final IupCircuit circuit;
    private final Message address;
    private final long serial;
    private String called = "";
    private Phase phase = Phase.COLLECTING;

    TerminatingCall(IupExchange exchange, IupCircuit circuit, Message address) {
        this.exchange = exchange;
        this.circuit = circuit;
        this.address = address;
        this.serial = exchange.nextCall();
    }

    @Override
    public long serial() {
        return serial;
    }

    void start() {
        if (circuit.ownBlocking().isBlocked()) {
            refuse(CONGESTION);
            return;
        }
        collect(address);
        if (phase == Phase.COLLECTING) {
            circuit.send("SAD");
        }
    }

    private void collect(Message digits) {
        called += digits.fields().text("calledNumber.digits").orElse("");
        if (called.length() < NUMBER_LENGTH && (digits.is("IAM") || digits.is("SAM"))) {
            await(Phase.COLLECTING);
        } else if (called.isEmpty() || called.length() > LONGEST_IDENTITY) {
            refuse(ADDRESS_INCOMPLETE);
        } else if (exchange.busyLines.contains(called) && !exchange.has(IupFault.BUSY_LINE_ANSWERS)) {
            refuse(ENGAGED);
        } else if (address.fields().number("shp").orElse(0L) == ISDN_CALL) {
            circuit.send(Message.of("SIM").with("contained", SIM_TYPE_7).with("requested", SIM_TYPE_2));
            await(Phase.AWAITING_SERVICE);
        } else if (exchange.linesShownTheCaller.contains(called)
                && !address.fields().has("callingLineIdentity")) {
            circuit.send(Message.of("ACI").with("contained", NOTHING).with("requested", CALLING_LINE));
            await(Phase.AWAITING_IDENTITY);
        } else {
            ring();
        }
    }

    private void await(Phase next) {
        phase = next;
        circuit.supervise(exchange.after(IupTimer.MORE_INFORMATION, () -> refuse(ADDRESS_INCOMPLETE)));
    }

    private void refuse(int reason) {
        phase = Phase.REFUSED;
        circuit.send(Message.of("CNA").with("reason", reason));
        circuit.supervise(exchange.after(IupTimer.REPETITION, () -> circuit.release(reason)));
    }

    private void ring() {
        phase = Phase.RINGING;
        circuit.send("ACM");
        circuit.supervise(exchange.soon(() -> {
            phase = Phase.ANSWERED;
            circuit.send("ANS");
        }));
    }

    @Override
    public void received(Message message) {
        if (phase == Phase.COLLECTING && (message.is("SAM") || message.is("FAM"))) {
            collect(message);
        } else if (phase == Phase.AWAITING_IDENTITY && message.is("ACI") && IupCall.contains(message, CALLING_LINE)) {
            ring();
        } else if (phase == Phase.AWAITING_SERVICE && message.is("SIM") && IupCall.contains(message, SIM_TYPE_2)) {
            circuit.send(Message.of("SIM").with("contained", SIM_TYPE_4).with("calledLineIdentity.digits", called));
            ring();
        }
    }

    @Override
    public boolean clear() {
        if (phase != Phase.ANSWERED) {
            return false;
        }
        phase = Phase.CLEARED;
        if (!exchange.has(IupFault.NO_CLR)) {
            circuit.send("CLR");
        }
        return true;
    }

    /** False if the called party has not cleared. */
    boolean answerAgain() {
        if (phase != Phase.CLEARED) {
            return false;
        }
        phase = Phase.ANSWERED;
        circuit.send("RAN");
        return true;
    }
}
