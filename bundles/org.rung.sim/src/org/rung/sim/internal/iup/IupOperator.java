package org.rung.sim.internal.iup;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rung.link.Request;
import org.rung.link.UpperTester;
import org.rung.sim.internal.iup.OriginatingCall.Bearer;

/** The exchange's staff and users, as an upper tester. */
record IupOperator(IupExchange exchange) implements UpperTester {
    private static final int LONGEST_NUMBER = 15;

    /** The delay lets the messages that were sent before the request arrive. */
    @Override
    public void request(Request request, Consumer<Reply> reply) {
        exchange.soon(() -> reply.accept(
                switch (request.kind()) {
                    case ARRANGE -> arrange(request);
                    case ASK -> act(request);
                    case CONFIRM -> confirm(request);
                    case RESTORE -> done(exchange::restore);
                }));
    }

    private Reply arrange(Request request) {
        return switch (request.name()) {
            case "busy" -> withDigits(request, "line", line -> done(() -> exchange.busyLines.add(line)));
            case "callerShown" ->
                withDigits(request, "line", line -> done(() -> exchange.linesShownTheCaller.add(line)));
            default -> unknown(request);
        };
    }

    private Reply act(Request request) {
        return switch (request.name()) {
            case "call", "callOnly", "startDialling" -> call(request, Bearer.TELEPHONY);
            case "callUnrestricted" -> call(request, Bearer.UNRESTRICTED);
            case "callAudio" -> call(request, Bearer.AUDIO);
            case "dial" ->
                withDigits(
                        request,
                        "digits",
                        digits -> onCall(
                                request,
                                call -> call instanceof OriginatingCall outgoing
                                        && outgoing.dial(digits, LONGEST_NUMBER)));
            case "clear" -> onCall(request, IupCall::clear);
            case "answerAgain" ->
                onCall(request, call -> call instanceof TerminatingCall incoming && incoming.answerAgain());
            case "block", "unblock" ->
                circuitOf(request)
                        .map(circuit -> done(
                                () -> circuit.ownBlocking().set(request.name().equals("block"))))
                        .orElse(Reply.declined("it names no circuit of the route"));
            default -> unknown(request);
        };
    }

    /** A call that finds no circuit has still been tried: the caller hears a tone. */
    private Reply call(Request request, Bearer bearer) {
        Optional<IupCircuit> named = circuitOf(request).filter(IupCircuit::isAvailable);
        Optional<IupCircuit> circuit = request.name().equals("callOnly") ? named : named.or(exchange::hunt);
        boolean complete = !request.name().equals("startDialling");
        return withDigits(
                request,
                "line",
                line -> withDigits(
                        request,
                        "number",
                        number -> done(() -> circuit.ifPresent(
                                new OriginatingCall(exchange, line, number, complete, bearer)::placeOn))));
    }

    private Reply confirm(Request request) {
        if (!request.name().equals("maintenanceAlerted")) {
            return unknown(request);
        }
        return circuitOf(request)
                        .filter(circuit -> exchange.alerts.remove(circuit.number()))
                        .isPresent()
                ? Reply.DONE
                : Reply.denied("the exchange has raised no alarm for the circuit");
    }

    private Optional<IupCircuit> circuitOf(Request request) {
        return request.connection().flatMap(connection -> exchange.circuit((int) connection.number()));
    }

    /** Acts on the call on the circuit that is named, or else on the newest. */
    private Reply onCall(Request request, Predicate<IupCall> action) {
        Optional<IupCall> call =
                request.connection().isPresent() ? circuitOf(request).flatMap(IupCircuit::call) : exchange.newestCall();
        return call.filter(action).isPresent()
                ? Reply.DONE
                : Reply.declined("there is no call in which that can be done");
    }

    private static Reply withDigits(Request request, String argument, Function<String, Reply> action) {
        return request.arguments()
                .text(argument)
                .filter(digits -> digits.matches("\\d+") && digits.length() <= LONGEST_NUMBER)
                .map(action)
                .orElse(Reply.declined("the argument '" + argument + "' must be up to " + LONGEST_NUMBER + " digits"));
    }

    private static Reply done(Runnable action) {
        action.run();
        return Reply.DONE;
    }

    private static Reply unknown(Request request) {
        return Reply.declined("the simulated exchange does not know '" + request.name() + "'");
    }

    @Override
    public void close() {
        exchange.close();
    }
}
