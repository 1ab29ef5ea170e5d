package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.link.Request;

/** A request to the exchange, and what its arguments refer to. One that is missing or unusable is {@link Declined}. */
record Order(Request request, Exchange exchange) {
    private static final Pattern DIGITS = Pattern.compile("[0-9A-E]{1,16}");
    private static final int LONGEST_OCTETS = 128;

    boolean has(String name) {
        return request.arguments().has(name);
    }

    long number(String name, long min, long max) {
        return request.arguments()
                .number(name)
                .filter(number -> number >= min && number <= max)
                .orElseThrow(() -> lacks(name, "a number from " + min + " to " + max));
    }

    String digits(String name) {
        return request.arguments()
                .text(name)
                .filter(DIGITS.asMatchPredicate())
                .orElseThrow(() -> lacks(name, "up to 16 digits"));
    }

    Octets octets(String name) {
        return request.arguments()
                .octets(name)
                .filter(octets -> octets.length() <= LONGEST_OCTETS)
                .orElseThrow(() -> lacks(name, "up to " + LONGEST_OCTETS + " octets"));
    }

    /** Whether the argument is the word {@code wanted} rather than one of the others. */
    boolean says(String name, String wanted, String... others) {
        List<String> words = Stream.concat(Stream.of(wanted), Stream.of(others)).toList();
        return request.arguments()
                .text(name)
                .filter(words::contains)
                .orElseThrow(() -> lacks(name, Names.list(words, "or")))
                .equals(wanted);
    }

    private Declined lacks(String name, String what) {
        return new Declined("the argument '" + name + "' must be " + what);
    }

    ExchangeData data() {
        return exchange.data();
    }

    Subscriber line() {
        return data().subscriber(digits("line"));
    }

    Optional<Integer> namedCircuit() {
        return request.connection().map(connection -> (int) connection.number());
    }

    Circuit circuit() {
        return namedCircuit()
                .flatMap(exchange.trunk()::circuit)
                .orElseThrow(() -> new Declined("it names no circuit of the route"));
    }

    /** The call on the circuit that is named, or else the newest. */
    Call call() {
        List<Call> calls = exchange.calls();
        Optional<Call> call =
                namedCircuit().isPresent() ? circuit().call : calls.stream().reduce((older, newer) -> newer);
        return call.filter(calls::contains).orElseThrow(() -> new Declined("there is no such call"));
    }

    IncomingCall incomingCall() {
        if (call() instanceof IncomingCall incoming) {
            return incoming;
        }
        throw new Declined("the call is an outgoing one");
    }

    OutgoingCall outgoingCall() {
        if (call() instanceof OutgoingCall outgoing) {
            return outgoing;
        }
        throw new Declined("the call is an incoming one");
    }
}
