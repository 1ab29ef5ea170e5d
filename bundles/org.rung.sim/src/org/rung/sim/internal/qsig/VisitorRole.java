package org.rung.sim.internal.qsig;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.rung.protocol.Operations.Component;
import org.rung.sim.internal.isdn.Call;
import org.rung.sim.internal.isdn.Causes;
import org.rung.sim.internal.isdn.Console;
import org.rung.sim.internal.isdn.Site;

/** The Visitor PINX and its visitor data base. */
final class VisitorRole {
    private final Site site;
    /** Whether each visiting user is accessible. */
    private final Map<String, Boolean> visitors = new HashMap<>();

    private final Set<String> called = new HashSet<>();

    VisitorRole(Site site, Console console) {
        this.site = site;
        console.condition("visiting", arguments -> visitors.put(arguments.text("user"), true));
        console.condition("inaccessible", arguments -> visitors.put(arguments.text("user"), false));
        console.condition("notInVdb", arguments -> visitors.remove(arguments.text("user")));
        console.observation("terminalCalled", arguments -> called.contains(arguments.text("user")));
        console.onRestore(() -> {
            visitors.clear();
            called.clear();
        });
    }

    void offer(Call call, Component inform) {
        String user = inform.contents().text("pisnNumber.digits").orElse("");
        if (!visitors.containsKey(user)) {
            call.clear(Causes.TEMPORARY_FAILURE);
        } else if (visitors.get(user) || site.has(PinxFaults.VISITOR_IGNORES_ACCESS)) {
            called.add(user);
            call.alert();
        } else {
            call.clear(Causes.NO_USER_RESPONDING);
        }
    }
}
