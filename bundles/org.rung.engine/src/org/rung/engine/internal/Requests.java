package org.rung.engine.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.rung.core.SourceLocation;
import org.rung.engine.Bench;
import org.rung.link.Request;
import org.rung.link.UpperTester;
import org.rung.link.UpperTester.Reply;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.OptionalSteps;
import org.rung.model.Party;
import org.rung.model.RequestKind;
import org.rung.model.RequestStep;
import org.rung.model.Step;
import org.rung.model.query.Invocations;
import org.rung.protocol.Connection;
import org.rung.protocol.Field;
import org.rung.protocol.Value;
import org.rung.trace.Deviation;
import org.rung.trace.Event.Topic;
import org.rung.trace.Verdict;

/** Puts the requests of one trial to the upper tester, or to the port of a party that Rung plays. */
final class Requests {
    private final Script script;
    private final Cast cast;
    private final Bench bench;
    private final Narrator narrator;
    private boolean arranged;

    Requests(Script script, Cast cast, Bench bench, Narrator narrator) {
        this.script = script;
        this.cast = cast;
        this.bench = bench;
        this.narrator = narrator;
    }

    /** Whether a step is an {@code optional confirm}: asked where possible, and a reservation where not. */
    static boolean isWish(Step step) {
        return step instanceof RequestStep request
                && request.getKind() == RequestKind.OBSERVATION
                && step.eContainer() instanceof OptionalSteps optional
                && optional.getSteps().size() == 1;
    }

    boolean hasArranged() {
        return arranged;
    }

    /** A request ready to be made, and the bindings once it has chosen its connection. */
    record Prepared(Request request, Party party, Bindings bindings) {
        boolean asksTheSameAs(Prepared other) {
            return request.equals(other.request) && party == other.party;
        }
    }

    Prepared prepare(Move move) {
        RequestStep step = (RequestStep) move.step();
        Party party = cast.actual(step.getParty(), move.scope());
        Optional<Connections.Bound> bound = Optional.ofNullable(step.getConnection())
                .or(() -> move.scope()
                        .connection()
                        .filter(named ->
                                move.bindings().connectionNamed(named.getName()).isPresent()))
                .map(connection -> new Connections(script)
                        .choose(move.scope().on(connection), false, wireFor(party, connection, move), move.bindings()));
        Bindings bindings = bound.map(Connections.Bound::bindings).orElse(move.bindings());
        Map<String, Operand> operands =
                new Evaluation(script, move.scope(), bindings).arguments(step.getRequest(), step);
        Value.Group arguments = new Value.Group(operands.entrySet().stream()
                .map(entry -> new Field(entry.getKey(), entry.getValue().value()))
                .toList());
        Optional<Connection> connection = bound.map(Connections.Bound::connection);
        String text = Invocations.wording(
                        step.getRequest(), name -> arguments.find(name).map(Value::plain))
                + connection
                        .map(Connection::label)
                        .filter(label -> !label.isEmpty())
                        .map(label -> " on " + label)
                        .orElse("");
        Request.Kind kind =
                switch (step.getKind()) {
                    case CONDITION -> Request.Kind.ARRANGE;
                    case ACTION -> Request.Kind.ASK;
                    case OBSERVATION -> Request.Kind.CONFIRM;
                };
        return new Prepared(
                new Request(kind, step.getRequest().getName(), arguments, connection, text), party, bindings);
    }

    /** The interface of a party that Rung plays; for the IUT, the one on which the connection is in use, or else the first. */
    private Wire wireFor(Party party, ConnectionDeclaration connection, Move move) {
        return cast.wireTowards(party)
                .orElseGet(() -> cast.wires().stream()
                        .filter(wire -> move.bindings()
                                .connections()
                                .containsKey(new Bindings.Slot(wire.neighbour(), connection.getName())))
                        .findFirst()
                        .orElse(cast.wires().get(0)));
    }

    /** {@code replied} is called later on the run's thread, with the deviation if the reply is one. */
    void make(Prepared prepared, Move move, Consumer<Optional<Deviation>> replied) {
        Request request = prepared.request();
        Optional<SourceLocation> source = Optional.of(move.scope().locate(move.step()));
        String verb = request.kind().name().toLowerCase(Locale.ROOT);
        narrator.notice(Topic.REQUEST, Optional.of(prepared.party()), verb + ": " + request.text(), source);
        Consumer<Reply> onReply = reply -> bench.scheduler().post(() -> {
            narrator.replied(request, prepared.party(), reply);
            replied.accept(deviation(request, reply, move, source));
        });
        if (cast.plays(prepared.party())) {
            cast.wireTowards(prepared.party()).orElseThrow().port().perform(request);
            onReply.accept(Reply.DONE);
        } else {
            arranged |= request.kind() == Request.Kind.ARRANGE;
            bench.upperTester().request(request, onReply);
        }
    }

    private Optional<Deviation> deviation(Request request, Reply reply, Move move, Optional<SourceLocation> source) {
        String what = "\"" + request.text() + "\"" + (reply.reason().isBlank() ? "" : ": " + reply.reason());
        boolean confirmation = request.kind() == Request.Kind.CONFIRM;
        if (reply.result() == UpperTester.Result.DECLINED && isWish(move.step())) {
            script.reserve("The upper tester could not confirm " + what);
            return Optional.empty();
        }
        return switch (reply.result()) {
            case DONE -> Optional.empty();
            case FAILED -> Optional.of(Deviation.of(Verdict.ERROR, "the upper tester broke on " + what, source));
            case DENIED, DECLINED ->
                Optional.of(
                        confirmation && reply.result() == UpperTester.Result.DENIED
                                ? Deviation.of(
                                        move.scope().phase().onDeviation(), "the upper tester denied " + what, source)
                                : Deviation.of(Verdict.INCONCLUSIVE, "the upper tester declined " + what, source));
        };
    }
}
