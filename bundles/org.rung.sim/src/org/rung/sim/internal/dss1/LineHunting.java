package org.rung.sim.internal.dss1;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rung.protocol.FieldType;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Value;
import org.rung.sim.Fault;
import org.rung.sim.internal.isdn.Console;
import org.rung.sim.internal.isdn.Site;
import org.rung.sim.internal.isdn.Switch;
import org.rung.sim.internal.isdn.Trunk;

/** Hunt groups with sequential hunting, and the temporary withdrawal of their members. */
final class LineHunting {
    private static final Fault UNCHECKED =
            new Fault("withdrawal-unchecked", "withdraws an access that lacks the subscription");
    private static final Fault CANCEL_REFUSED =
            new Fault("cancellation-refused", "refuses to cancel the withdrawal of an access that is not withdrawn");
    private static final Fault INVERTED =
            new Fault("interrogation-inverted", "reports a withdrawn access as active, and the reverse");
    private static final Fault HUNTS_WITHDRAWN =
            new Fault("hunts-withdrawn-access", "offers calls to a withdrawn access");
    private static final Fault NO_REMINDER = new Fault("no-withdrawal-reminder", "never sends withdrawnFromLHG");
    static final List<Fault> FAULTS = List.of(UNCHECKED, CANCEL_REFUSED, INVERTED, HUNTS_WITHDRAWN, NO_REMINDER);

    private enum Mark {
        WITHDRAWN,
        WITHDRAWAL_NOT_SUBSCRIBED,
        PRECLUDED,
        ENGAGED
    }

    private record Member(String groupNumber, Set<Mark> marks) {}

    private final Site site;
    private final Switch exchange;
    private final Map<Trunk, Member> members = new LinkedHashMap<>();
    private boolean available = true;
    private boolean withdrawalSupported = true;

    LineHunting(Site site, Switch exchange) {
        this.site = site;
        this.exchange = exchange;
        Console console = exchange.console();
        console.condition(
                "member",
                arguments -> members.put(
                        accessOf(arguments), new Member(arguments.text("number"), EnumSet.noneOf(Mark.class))));
        console.condition("noMember", arguments -> members.remove(accessOf(arguments)));
        console.condition("withdrawn", arguments -> marksOf(arguments).add(Mark.WITHDRAWN));
        console.condition("notWithdrawn", arguments -> marksOf(arguments).remove(Mark.WITHDRAWN));
        console.condition(
                "withdrawalNotSubscribed", arguments -> marksOf(arguments).add(Mark.WITHDRAWAL_NOT_SUBSCRIBED));
        console.condition("precluded", arguments -> marksOf(arguments).add(Mark.PRECLUDED));
        console.condition("engaged", arguments -> marksOf(arguments).add(Mark.ENGAGED));
        console.condition("withdrawalNotSupported", arguments -> withdrawalSupported = false);
        console.condition("serviceNotAvailable", arguments -> available = false);
        console.onRestore(() -> {
            members.clear();
            available = true;
            withdrawalSupported = true;
        });
    }

    private Trunk accessOf(Console.Arguments arguments) {
        return exchange.towards(arguments.text("access"));
    }

    private Set<Mark> marksOf(Console.Arguments arguments) {
        return memberAt(accessOf(arguments))
                .orElseThrow(() -> new Console.Declined("access " + arguments.text("access") + " is in no hunt group"))
                .marks();
    }

    private Optional<Member> memberAt(Trunk access) {
        return Optional.ofNullable(members.get(access));
    }

    private boolean is(Trunk access, Mark mark) {
        return memberAt(access).filter(member -> member.marks().contains(mark)).isPresent();
    }

    Set<String> numbers() {
        return members.values().stream().map(Member::groupNumber).collect(Collectors.toSet());
    }

    /** The accesses that a call to a group may be offered to, in the order of hunting. */
    List<Trunk> candidates(String number) {
        return members.keySet().stream()
                .filter(access -> members.get(access).groupNumber().equals(number) && !is(access, Mark.ENGAGED))
                .filter(access -> !is(access, Mark.WITHDRAWN) || site.has(HUNTS_WITHDRAWN))
                .toList();
    }

    /** What an access that makes a call is told. */
    Optional<Component> reminderFor(Trunk access) {
        return is(access, Mark.WITHDRAWN) && !site.has(NO_REMINDER)
                ? Optional.of(site.invoke("withdrawnFromLHG", Value.Group.EMPTY))
                : Optional.empty();
    }

    Component serve(Trunk access, Component invoke) {
        return switch (invoke.name().orElse("")) {
            case "withdrawLHG" ->
                refusalOfWithdrawal(access)
                        .map(error -> site.error(invoke, error))
                        .orElseGet(() -> withdraw(access, invoke));
            case "cancelWithdrawLHG" -> cancel(access, invoke);
            case "interrogationLHG" ->
                refusal(access).map(error -> site.error(invoke, error)).orElseGet(() -> report(access, invoke));
            default -> site.reject(invoke);
        };
    }

    private Optional<String> refusal(Trunk access) {
        if (!available) {
            return Optional.of("notAvailable");
        }
        return members.containsKey(access) ? Optional.empty() : Optional.of("notSubscribed");
    }

    private Optional<String> refusalOfWithdrawal(Trunk access) {
        return refusal(access)
                .or(() -> Optional.of("withdrawalNotSupported").filter(error -> !withdrawalSupported))
                .or(() -> Optional.of("withdrawalNotSubscribed")
                        .filter(error -> is(access, Mark.WITHDRAWAL_NOT_SUBSCRIBED) && !site.has(UNCHECKED)))
                .or(() -> Optional.of("supplementaryServiceInteractionNotAllowed")
                        .filter(error -> is(access, Mark.PRECLUDED)));
    }

    private Component withdraw(Trunk access, Component invoke) {
        members.get(access).marks().add(Mark.WITHDRAWN);
        return site.result(invoke, Value.Group.EMPTY);
    }

    private Component cancel(Trunk access, Component invoke) {
        if (!available || site.has(CANCEL_REFUSED) && !is(access, Mark.WITHDRAWN)) {
            return site.error(invoke, "notAvailable");
        }
        memberAt(access).ifPresent(member -> member.marks().remove(Mark.WITHDRAWN));
        return site.result(invoke, Value.Group.EMPTY);
    }

    private Component report(Trunk access, Component invoke) {
        String status = is(access, Mark.WITHDRAWN) != site.has(INVERTED) ? "withdrawn" : "active";
        // The numbers of the two values are not known, so the protocol may have been given others.
        FieldType type = site.protocol()
                .operations()
                .flatMap(operations -> operations.operation("interrogationLHG"))
                .flatMap(Operations.Operation::result)
                .flatMap(result -> result.member("status"))
                .orElseThrow()
                .type();
        return site.result(
                invoke,
                Value.Group.EMPTY.with(
                        "status",
                        ((FieldType.Int) type).named(status).orElseThrow().number()));
    }
}
