package org.rung.report.internal.prose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.rung.core.InputException;
import org.rung.model.Allowance;
import org.rung.model.Alternative;
import org.rung.model.Arrow;
import org.rung.model.CallStateUse;
import org.rung.model.Callable;
import org.rung.model.Cases;
import org.rung.model.Conditional;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.DeclaredStateUse;
import org.rung.model.Either;
import org.rung.model.Given;
import org.rung.model.Invocation;
import org.rung.model.Party;
import org.rung.model.Pause;
import org.rung.model.Remark;
import org.rung.model.Repeat;
import org.rung.model.RequestStep;
import org.rung.model.RungPackage;
import org.rung.model.SequenceCall;
import org.rung.model.StateStep;
import org.rung.model.StateUse;
import org.rung.model.Step;
import org.rung.model.TextLiteral;
import org.rung.model.TimerStep;
import org.rung.model.Timing;
import org.rung.model.query.Elements;
import org.rung.model.query.Invocations;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocol;
import org.rung.report.internal.prose.Act.Branch;
import org.rung.report.internal.prose.Act.Nest;
import org.rung.report.internal.prose.Act.Shape;

/** The steps of one purpose as {@link Act}s. The sentence, the message sequence and the ladder all read it. */
final class Script {
    private static final int DEEPEST = 64;
    private static final int MOST_STEPS = 100_000;

    private final Protocol protocol;
    private final List<Party> parties;
    private final Map<String, String> doubts;
    private final Terms terms = new Terms();
    private final Map<String, String> labels = new HashMap<>();
    private final List<Act> acts;
    private final Map<ConnectionDeclaration, Party> peers = new HashMap<>();
    private int steps;
    private int hiddenDepth;

    Script(PurposeEntry entry, Vocabulary vocabulary, Supplier<Protocol> dictionary, Map<String, String> doubts) {
        this.protocol = entry.purpose().getSteps().isEmpty() ? null : dictionary.get();
        this.parties = vocabulary.all(Party.class);
        this.doubts = doubts;
        this.acts = play(entry.purpose().getSteps(), Scope.top(vocabulary.defaultConnection()));
    }

    List<Act> acts() {
        return acts;
    }

    /** The first is under test. */
    List<Party> parties() {
        return parties;
    }

    List<Act.Transmission> transmissions() {
        return Elements.ofType(Act.flatten(acts).toList(), Act.Transmission.class);
    }

    private List<Act> play(List<Step> block, Scope scope) {
        List<Act> played = new ArrayList<>();
        for (Step step : block) {
            if (++steps > MOST_STEPS || scope.depth() > DEEPEST) {
                throw new InputException(
                        Locations.of(step), "the sequences of this purpose expand too far to be described");
            }
            if (step instanceof SequenceCall call) {
                Scope inner = scope.enter(
                        call.getSequence(), call, Optional.ofNullable(call.getConnection()), call.isReversed());
                played.add(Nest.of(Shape.IN_ORDER, "", play(call.getSequence().getSteps(), inner)));
            } else {
                played.add(step instanceof org.rung.model.Block nested ? nest(nested, scope) : single(step, scope));
            }
        }
        return played;
    }

    private Act single(Step step, Scope scope) {
        if (step instanceof Arrow arrow) {
            return transmission(arrow, scope);
        }
        if (step instanceof RequestStep request) {
            return new Act.Demand(
                    request.getKind(),
                    party(request.getParty(), scope),
                    wording(request.getRequest(), request, scope, parameter -> true),
                    Locations.of(step));
        }
        if (step instanceof StateStep states) {
            List<String> names = states.getStates().stream()
                    .map(use -> state(use, scope, step instanceof Given))
                    .toList();
            return new Act.States(step instanceof Given, names, Locations.of(step));
        }
        if (step instanceof Either either) {
            return alternatives(either, scope);
        }
        if (step instanceof Cases cases) {
            return new Nest(
                    Shape.CASES,
                    cases.getCases().stream()
                            .map(each -> new Branch(
                                    "case " + each.getName()
                                            + (each.getTitle() == null ? "" : " \"" + each.getTitle() + '"'),
                                    play(each.getSteps(), scope)))
                            .toList());
        }
        if (step instanceof Pause pause) {
            return new Act.Delay(pause.isSilence(), terms.of(pause.getDuration(), scope));
        }
        if (step instanceof TimerStep timer) {
            return new Act.Timer(timer.getTimer(), timer.isExpiry());
        }
        if (step instanceof Allowance allowance) {
            return new Act.Tolerance(allowance.getMessage().replace('_', ' '), allowance.getReason());
        }
        return new Act.Aside(((Remark) step).getText());
    }

    private Act nest(org.rung.model.Block block, Scope scope) {
        if (block instanceof Conditional conditional) {
            return conditional(conditional, scope);
        }
        if (block instanceof Repeat repeat) {
            String count = repeat.getCount() == null
                    ? "any number of"
                    : terms.range(repeat.getCount(), scope, Optional.empty());
            String counter = repeat.getCounter() == null ? "" : ", counted by " + repeat.getCounter();
            return Nest.of(Shape.REPEAT, count + " times" + counter, play(block.getSteps(), scope));
        }
        return Nest.of(shapeOf(block), "", play(block.getSteps(), scope));
    }

    private static Shape shapeOf(org.rung.model.Block block) {
        return switch (block.eClass().getClassifierID()) {
            case RungPackage.WHEN -> Shape.WHEN;
            case RungPackage.THEN -> Shape.THEN;
            case RungPackage.PREAMBLE -> Shape.PREAMBLE;
            case RungPackage.POSTAMBLE -> Shape.POSTAMBLE;
            case RungPackage.OPTIONAL_STEPS -> Shape.OPTIONAL;
            case RungPackage.ANY_ORDER -> Shape.ANY_ORDER;
            default -> Shape.IN_ORDER;
        };
    }

    private Act conditional(Conditional conditional, Scope scope) {
        List<Step> otherwise = conditional.getOtherwise() == null
                ? List.of()
                : conditional.getOtherwise().getSteps();
        Optional<Boolean> known = scope.decide(conditional.getCondition());
        if (known.isPresent()) {
            return Nest.of(Shape.IN_ORDER, "", play(known.get() ? conditional.getSteps() : otherwise, scope));
        }
        String condition = terms.comparison(conditional.getCondition(), scope);
        Branch first = new Branch("if " + condition, play(conditional.getSteps(), scope));
        return new Nest(
                Shape.IF,
                otherwise.isEmpty()
                        ? List.of(first)
                        : List.of(first, new Branch("unless " + condition, play(otherwise, scope))));
    }

    private Act alternatives(Either either, Scope scope) {
        List<Branch> branches = new ArrayList<>();
        for (Alternative alternative : either.getAlternatives()) {
            Optional<Boolean> known =
                    alternative.getGuard() == null ? Optional.of(true) : scope.decide(alternative.getGuard());
            if (known.orElse(true)) {
                String guard = known.isPresent() ? "" : "if " + terms.comparison(alternative.getGuard(), scope);
                branches.add(new Branch(guard, play(alternative.getSteps(), scope)));
            }
        }
        return new Nest(
                branches.size() == 1 && branches.get(0).label().isEmpty() ? Shape.IN_ORDER : Shape.EITHER, branches);
    }

    private Act transmission(Arrow arrow, Scope scope) {
        Optional<ConnectionDeclaration> connection =
                Optional.ofNullable(arrow.getConnection()).or(scope::connection);
        String name = arrow.getMessage().replace('_', ' ') + suffix(connection);
        String place = "the " + name + " message";
        List<Act.Content> contents = new Contents(protocol, terms, scope, doubts).of(arrow, place);
        String timing = arrow.getTiming() == null ? "" : timing(arrow.getTiming(), scope);
        if (arrow.getLabel() != null) {
            String mark = "marked \"" + arrow.getLabel() + '"';
            labels.put(arrow.getLabel(), place + (hiddenDepth > 0 ? " of the preamble" : " " + mark));
            timing = English.join("; ", timing, mark);
        }
        Party from = party(arrow.getSender(), scope);
        Party to = party(arrow.getReceiver(), scope);
        connection.ifPresent(used -> peers.put(used, from == parties.get(0) ? to : from));
        return new Act.Transmission(
                from, to, name, arrow.isInvalid(), connection, contents, timing, Locations.of(arrow));
    }

    private String suffix(Optional<ConnectionDeclaration> connection) {
        String declared = connection.map(ConnectionDeclaration::getKind).orElse(null);
        return protocol.connectionKinds().stream()
                .filter(kind -> declared == null || kind.name().equals(declared))
                .findFirst()
                .map(kind -> kind.suffix().isEmpty() ? "" : " " + kind.suffix())
                .orElse("");
    }

    private String timing(Timing timing, Scope scope) {
        return English.join(
                " and ", window(timing, scope), timing.getAlso() == null ? "" : timing(timing.getAlso(), scope));
    }

    private String window(Timing timing, Scope scope) {
        String since = timing.getSince() == null ? "" : labels.getOrDefault(timing.getSince(), timing.getSince());
        if (timing.getEarliest() == null) {
            return "within " + terms.of(timing.getLatest(), scope) + (since.isEmpty() ? "" : " of " + since);
        }
        String earliest = terms.of(timing.getEarliest(), scope);
        String window = timing.getLatest() == null
                ? "at least " + earliest
                : "between " + earliest + " and " + terms.of(timing.getLatest(), scope);
        return window + (since.isEmpty() ? " later" : " after " + since);
    }

    /** The steps of a given state are played only for the names that they capture. Its arguments count if its title says so. */
    private String state(StateUse use, Scope scope, boolean given) {
        if (use instanceof CallStateUse call) {
            Party peer = call.getParty() == null ? peers.get(call.getConnection()) : party(call.getParty(), scope);
            boolean several = peer != null && peers.values().stream().anyMatch(other -> other != peer);
            return "the call state " + call.getState() + suffix(Optional.of(call.getConnection()))
                    + (several ? " towards " + English.the(Elements.titleOf(peer)) : "");
        }
        DeclaredStateUse declared = (DeclaredStateUse) use;
        if (given) {
            hiddenDepth++;
            play(declared.getState().getSteps(), scope.enter(declared.getState(), declared, Optional.empty(), false));
            hiddenDepth--;
        }
        List<String> named = Invocations.placeholders(Elements.titleOf(declared.getState()));
        String title = wording(declared.getState(), declared, scope, named::contains);
        if (title.matches("(?i).*\\bstate\\b.*")) {
            return English.the(title);
        }
        boolean isName = declared.getState().getTitle() == null || title.matches("\\p{Lu}\\S*( \\p{Lu}\\S*)*");
        return isName ? "the " + title + " state" : "the " + declared.getState().getName() + " state (" + title + ")";
    }

    private String wording(
            Callable callee, Invocation invocation, Scope scope, java.util.function.Predicate<String> shown) {
        Scope inner = scope.enter(callee, invocation, Optional.empty(), false);
        return Invocations.wording(
                callee,
                name -> inner.parameters()
                        .getOrDefault(name, Optional.empty())
                        .filter(bound -> shown.test(name))
                        .map(bound -> bound.expression() instanceof TextLiteral text
                                ? text.getValue()
                                : terms.of(bound.expression(), bound.scope())));
    }

    private Party party(Party written, Scope scope) {
        int index = parties.indexOf(written);
        return scope.reversed() && parties.size() > 1 && (index == 0 || index == 1) ? parties.get(1 - index) : written;
    }
}
