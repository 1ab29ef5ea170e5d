package org.rung.sim.internal.isup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.link.Scheduler;
import org.rung.protocol.Field;
import org.rung.protocol.Message;
import org.rung.protocol.Value;

/** Simple segmentation of the messages of one call. */
final class Segmentation {
    private static final String FORWARD = "optionalForwardCallIndicators.simpleSegmentation";
    private static final String BACKWARD = "optionalBackwardCallIndicators.simpleSegmentation";
    private static final Set<String> MOVABLE =
            Set.of("accessTransport", "userToUserInformation", "genericDigits", "genericNotification", "genericNumber");

    private final Exchange exchange;
    private final Consumer<Message> receiver;
    private Optional<Message> firstSegment = Optional.empty();
    private Scheduler.Timer patience = Scheduler.Timer.NONE;

    Segmentation(Exchange exchange, Consumer<Message> receiver) {
        this.exchange = exchange;
        this.receiver = receiver;
    }

    /** The message itself, or its two segments if it is too long. */
    List<Message> split(Message message) {
        if (exchange.trunk().fits(message)) {
            return List.of(message);
        }
        Map<Boolean, List<Field>> moved = message.fields().fields().stream()
                .collect(Collectors.partitioningBy(field -> MOVABLE.contains(field.name())));
        Message first = new Message(message.type(), new Value.Group(moved.get(false)));
        if (exchange.has(Defect.SEGMENTS_IGNORED)) {
            return List.of(first);
        }
        return List.of(
                first.with(message.is("IAM") ? FORWARD : BACKWARD, 1),
                new Message("SGM", new Value.Group(moved.get(true))));
    }

    /** Hands on whole messages. False for an SGM that was not announced, which is discarded. */
    boolean receive(Message message) {
        if (message.is("SGM")) {
            boolean announced = firstSegment.isPresent();
            firstSegment = firstSegment.map(first -> joined(first, message));
            handOn();
            return announced;
        }
        handOn();
        boolean continued = Stream.of(FORWARD, BACKWARD)
                .anyMatch(flag -> message.fields().number(flag).orElse(0L) == 1);
        if (continued && !exchange.has(Defect.SEGMENTS_IGNORED)) {
            firstSegment = Optional.of(message);
            patience = exchange.after(Timeout.T34, this::handOn);
        } else {
            receiver.accept(message);
        }
        return true;
    }

    private static Message joined(Message first, Message second) {
        Stream<Field> rest = second.fields().fields().stream().filter(field -> MOVABLE.contains(field.name()));
        return new Message(
                first.type(),
                new Value.Group(
                        Stream.concat(first.fields().fields().stream(), rest).toList()));
    }

    private void handOn() {
        Optional<Message> whole = firstSegment;
        firstSegment = Optional.empty();
        patience.cancel();
        whole.ifPresent(receiver);
    }
}
