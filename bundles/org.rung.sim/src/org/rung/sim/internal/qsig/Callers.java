package org.rung.sim.internal.qsig;

import java.util.List;
import java.util.function.Consumer;
import org.rung.protocol.Message;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Value;
import org.rung.sim.internal.isdn.Console;
import org.rung.sim.internal.isdn.Site;
import org.rung.sim.internal.isdn.Switch;

/** The calls that the users of a PINX can be asked to make, with the services that they may invoke. */
record Callers(Site site, Consumer<Message> originator) {
    private static final int MEDIUM = 2;

    void offerAt(Console console) {
        Value.Group none = Value.Group.EMPTY;
        console.action("call", arguments -> call(arguments, List.of()));
        console.action(
                "callAs",
                arguments -> call(
                        arguments,
                        site.has(PinxFaults.NO_NAME)
                                ? List.of()
                                : List.of(site.invoke("callingName", none.with("name", arguments.text("name"))))));
        invoking(console, "callWithOffer", "callOfferRequest", none);
        invoking(console, "callWithOverride", "doNotDisturbOverrideQ", none.with("level", MEDIUM));
        invoking(console, "callWithIntrusion", "callIntrusionRequest", none.with("level", MEDIUM));
        invoking(console, "callRetainingForOffer", "pathRetain", none.with("callOffer", 1));
        invoking(console, "callRetainingForOverride", "pathRetain", none.with("dndoMedium", 1));
        invoking(console, "callRetainingForIntrusion", "pathRetain", none.with("ciMedium", 1));
    }

    private void invoking(Console console, String action, String operation, Value.Group argument) {
        console.action(action, arguments -> call(arguments, List.of(site.invoke(operation, argument))));
    }

    private void call(Console.Arguments arguments, List<Component> invokes) {

        originator.accept(site.carrying(Switch.speechCall(arguments.text("number")), invokes));
    }
}
