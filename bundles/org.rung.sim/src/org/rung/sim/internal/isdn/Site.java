package org.rung.sim.internal.isdn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.link.Scheduler;
import org.rung.protocol.Message;
import org.rung.protocol.Operations;
import org.rung.protocol.Operations.Component;
import org.rung.protocol.Operations.Kind;
import org.rung.protocol.Protocol;
import org.rung.protocol.Value;
import org.rung.sim.Fault;

/** What all parts of one exchange share: its protocol, clock and faults, and its remote operations. */
public final class Site {
    private static final int INVOKE_IDS = 127;

    private final Protocol protocol;
    private final Operations operations;
    private final Set<String> faults;
    private final Scheduler scheduler;
    private int invokes;

    public Site(Protocol protocol, Set<String> faults, Scheduler scheduler) {
        this.protocol = protocol;
        this.operations = protocol.operations().orElseThrow();
        this.faults = Set.copyOf(faults);
        this.scheduler = scheduler;
    }

    public Protocol protocol() {
        return protocol;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public boolean has(Fault fault) {
        return faults.contains(fault.name());
    }

    /** QSIG is symmetrical: whichever side a PINX is at layer 2, its call states are numbered as the user's. */
    boolean isPublicNetwork() {
        return protocol.name().equals("dss1");
    }

    public Message carrying(Message message, List<Component> components) {
        return operations.attach(message, components);
    }

    public List<Component> invokesIn(Message message) {
        return operations.componentsOf(message).stream()
                .filter(each -> each.kind() == Kind.INVOKE)
                .toList();
    }

    public Optional<Component> invokeIn(Message message, String operation) {
        return invokesIn(message).stream()
                .filter(each -> each.name().equals(Optional.of(operation)))
                .findFirst();
    }

    public Optional<Component> answerIn(Message message, Component invoke) {
        return operations.componentsOf(message).stream()
                .filter(each -> each.kind() != Kind.INVOKE && each.invokeId().equals(invoke.invokeId()))
                .findFirst();
    }

    public Component invoke(String operation, Value.Group argument) {
        long id = invokes++ % INVOKE_IDS + 1;
        return new Component(Kind.INVOKE, Optional.of(id), Optional.of(operation), argument);
    }

    public Component result(Component invoke, Value.Group result) {
        return answer(invoke, Kind.RESULT, invoke.name(), result);
    }

    public Component error(Component invoke, String error) {
        return answer(invoke, Kind.ERROR, Optional.of(error), Value.Group.EMPTY);
    }

    /** The reject of an operation that is not recognized. */
    public Component reject(Component invoke) {
        return answer(invoke, Kind.REJECT, Optional.empty(), Value.Group.EMPTY.with("invokeProblem", 1));
    }

    private Component answer(Component invoke, Kind kind, Optional<String> name, Value.Group contents) {
        return new Component(
                kind, invoke.invokeId().map(id -> has(BasicFaults.WRONG_INVOKE_ID) ? id ^ 1 : id), name, contents);
    }
}
