package org.rung.sim.internal.isdn;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.internal.isdn.Access;
import org.rung.link.internal.isdn.Bearers;
import org.rung.link.internal.isdn.CallReference;
import org.rung.link.internal.isdn.DChannel;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.EncodeException;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;
import org.rung.protocol.Value;

/** An exchange's end of one interface: its call references and channels, restart, and the handling of errors. */
public final class Trunk {
    private static final String RESTART_INDICATOR = "restartIndicator";
    private static final int PRIVATE_LOCAL = 1;
    private static final int PUBLIC_LOCAL = 2;

    private final Site site;
    private final Switch.CallControl control;
    private final Access access;
    private final DChannel channel;
    private final Map<CallReference, Call> calls = new LinkedHashMap<>();
    private CallReference latest = CallReference.GLOBAL;

    Trunk(Line line, Site site, Switch.CallControl control) {
        this.site = site;
        this.control = control;
        access = Access.of(line.settings());
        channel = new DChannel(access, line.transport(), site.scheduler());
    }

    void open() {
        channel.open(new DChannel.Listener() {
            @Override
            public void received(Octets octets) {
                Message message = Transfer.decode(site.protocol(), Direction.RECEIVED, octets, any -> Connection.NONE)
                        .message();
                if (!message.is(Message.MALFORMED) && CallReference.hasRightLength(message, access)) {
                    dispatch(CallReference.of(message, Direction.RECEIVED), message);
                }
            }

            @Override
            public void down(String reason) {
                dropCalls(Optional.empty());
            }
        });
    }

    void close() {
        channel.close();
        dropCalls(Optional.empty());
    }

    Access access() {
        return access;
    }

    List<Call> calls() {
        return List.copyOf(calls.values());
    }

    /** Sends a SETUP with these elements; empty if no B-channel is free. */
    public Optional<Call> originate(Message setup) {
        return freeChannels()
                .findFirst()
                .flatMap(free -> start(Bearers.onChannel(setup, free, access), Optional.of(free)));
    }

    public Optional<Call> originateCallIndependent(Message setup) {
        return start(Bearers.callIndependent(setup, access), Optional.empty());
    }

    private Optional<Call> start(Message setup, Optional<Long> bearer) {
        return latest.next(access, next -> !calls.containsKey(next)).map(reference -> {
            latest = reference;
            return add(reference, setup.with("sendingComplete", Value.Group.EMPTY), bearer);
        });
    }

    private Call add(CallReference reference, Message setup, Optional<Long> bearer) {
        Call call = new Call(this, site, reference, setup, bearer);
        calls.put(reference, call);
        call.start();
        return call;
    }

    void forget(CallReference reference) {
        calls.remove(reference);
    }

    void restart(long bChannel) {
        dropCalls(Optional.of(bChannel));
        send(CallReference.GLOBAL, Bearers.onChannel(Message.of("RESTART"), bChannel, access));
    }

    private void dispatch(CallReference reference, Message message) {
        Optional<Long> flaw = flawIn(message);
        Call call = calls.get(reference);
        if (call != null) {
            call.receive(message, flaw);
        } else if (reference.isGlobal()) {
            onGlobal(reference, message, flaw);
        } else if (reference.isCall()) {
            onUnknownReference(reference, message, flaw);
        } else if (message.is("FACILITY")) {
            control.connectionless(this, message);
        }
    }

    private Optional<Long> flawIn(Message message) {
        List<Optional<Value.Group>> mandatory = site.protocol().message(message.type()).stream()
                .flatMap(definition -> definition.fields().members().stream())
                .filter(member -> member.presence() == Presence.MANDATORY && !message.is(Message.UNKNOWN))
                .map(member -> message.fields().group(member.name()))
                .toList();
        if (mandatory.contains(Optional.empty()) && !site.has(BasicFaults.LAX_ELEMENTS)) {
            return Optional.of(Causes.ELEMENT_MISSING);
        }
        return mandatory.stream()
                .flatMap(Optional::stream)
                .filter(element -> element.has("invalidContents"))
                .findFirst()
                .map(invalid -> Causes.INVALID_CONTENTS);
    }

    private void onGlobal(CallReference reference, Message message, Optional<Long> flaw) {
        if (message.is("STATUS") || message.is("RESTART_ACKNOWLEDGE")) {
            return;
        }
        boolean whole = message.fields().number(RESTART_INDICATOR + ".class").orElse(0L) != 0;
        Optional<Long> named = Bearers.channelOf(message);
        if (!message.is("RESTART") || reference.own()) {
            send(reference, status(Causes.INVALID_CALL_REFERENCE, 0));
        } else if (flaw.isPresent() || !whole && named.isEmpty()) {
            send(reference, status(flaw.orElse(Causes.ELEMENT_MISSING), 0));
        } else {
            if (!site.has(BasicFaults.RESTART_KEEPS_CALLS)) {
                dropCalls(whole ? Optional.empty() : named);
            }
            Value.Group echo = Elements.copy(message.fields(), Value.Group.EMPTY, RESTART_INDICATOR, Bearers.CHANNEL);
            send(reference, new Message("RESTART_ACKNOWLEDGE", echo));
        }
    }

    private void dropCalls(Optional<Long> only) {
        calls().stream()
                .filter(call -> only.isEmpty() || call.channel().equals(only))
                .forEach(call -> call.drop(Causes.TEMPORARY_FAILURE));
    }

    private void onUnknownReference(CallReference reference, Message message, Optional<Long> flaw) {
        switch (message.type()) {
            case "SETUP" -> {
                if (!reference.own()) {
                    flaw.ifPresentOrElse(cause -> refuse(reference, cause), () -> onSetup(reference, message));
                }
            }
            case "STATUS_ENQUIRY" -> send(reference, status(Causes.STATUS_ENQUIRY_RESPONSE, 0));
            case "STATUS" ->
                message.fields()
                        .number("callState.value")
                        .filter(state -> state != 0)
                        .ifPresent(state -> refuse(reference, Causes.WRONG_STATE));
            case "RELEASE_COMPLETE" -> {
                // Both ends agree that there is no call.
            }
            default -> refuse(reference, Causes.INVALID_CALL_REFERENCE);
        }
    }

    private void onSetup(CallReference reference, Message setup) {
        if (Bearers.isCallIndependent(setup)) {
            control.incoming(this, add(reference, setup, Optional.empty()));
            return;
        }
        Optional<Long> wanted = Bearers.channelOf(setup);
        Optional<Long> granted = wanted.filter(asked -> freeChannels().anyMatch(asked::equals));
        if (wanted.isPresent() && granted.isEmpty() && Bearers.isExclusive(setup)) {
            refuse(
                    reference,
                    access.channels().contains(wanted.get()) ? Causes.CHANNEL_NOT_AVAILABLE : Causes.NO_SUCH_CHANNEL);
            return;
        }
        granted.filter(asked -> !site.has(BasicFaults.WRONG_CHANNEL))
                .or(() -> freeChannels()
                        .filter(free -> !wanted.equals(Optional.of(free)))
                        .findFirst())
                .ifPresentOrElse(
                        chosen -> control.incoming(this, add(reference, setup, Optional.of(chosen))),
                        () -> refuse(reference, Causes.NO_CHANNEL));
    }

    private Stream<Long> freeChannels() {
        return access.channels().stream()
                .filter(free ->
                        calls.values().stream().noneMatch(call -> call.channel().equals(Optional.of(free))));
    }

    private void refuse(CallReference reference, long cause) {
        send(reference, withCause("RELEASE_COMPLETE", cause));
    }

    Message status(long cause, long state) {
        return withCause("STATUS", cause).with("callState.value", state);
    }

    Message withCause(String type, long cause) {
        return Message.of(type)
                .with("cause.location", site.isPublicNetwork() ? PUBLIC_LOCAL : PRIVATE_LOCAL)
                .with("cause.value", cause);
    }

    /** If what was copied from a neighbour's message does not fit into this one, the call is given up. */
    public void send(CallReference reference, Message message) {
        try {
            Octets octets =
                    site.protocol().encode(Defaults.complete(site.protocol(), reference.stamp(message, access)));
            if (message.is("SETUP")) {
                channel.offer(octets);
            } else {
                channel.send(octets);
            }
        } catch (EncodeException | LinkException unfit) {
            Optional.ofNullable(calls.get(reference))
                    .ifPresent(
                            call -> site.scheduler().after(Duration.ZERO, () -> call.abort(Causes.INVALID_CONTENTS)));
        }
    }
}
