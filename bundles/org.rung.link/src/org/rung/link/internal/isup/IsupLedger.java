package org.rung.link.internal.isup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;

/** What the ISUP messages so far have left on the circuits. */
final class IsupLedger implements Ledger {
    private static final Set<String> CALL_MESSAGES = Set.of("IAM", "ACM", "CON", "ANM", Message.MALFORMED);
    private static final int WIDEST_RESET = 31;

    /** A type of message on a circuit; group messages for maintenance and for hardware failure are kept apart. */
    private record Key(int circuit, String type, long supervision) {
        static Key of(Message message) {
            return new Key(Circuits.of(message), message.type(), supervisionOf(message));
        }
    }

    private record Blocking(int circuit, long supervision) {}

    private final SortedSet<Integer> calls = new TreeSet<>();
    private final Map<Key, Message> owed = new LinkedHashMap<>();
    private final Set<Key> awaited = new HashSet<>();
    /** The messages that would lift the blocking that the peer has acknowledged. */
    private final Map<Key, Message> unblocking = new LinkedHashMap<>();

    private final Set<Blocking> peerBlocking = new HashSet<>();

    @Override
    public void note(Direction direction, int circuit, Message message) {
        if (CALL_MESSAGES.contains(message.type()) && !awaited.contains(new Key(circuit, "RLC", 0))) {
            calls.add(circuit);
        }
        if (message.is(Message.MALFORMED)) {
            return;
        }
        Optional<Message> acknowledgement = isDiscarded(message) ? Optional.empty() : Acknowledgements.of(message);
        if (acknowledgement.isPresent() && Set.of("REL", "RSC", "GRS").contains(message.type())) {
            Spans.of(message).forEach(calls::remove);
        }
        if (direction == Direction.SENT) {
            owed.remove(Key.of(message));
            unblocking.remove(Key.of(message));
            acknowledgement.map(Key::of).ifPresent(awaited::add);
            if (message.is("RSC") || message.is("GRS") && acknowledgement.isPresent()) {
                Spans.of(message).forEach(reset -> unblocking.remove(new Key(reset, "UBL", 0)));
            }
        } else {
            awaited.remove(Key.of(message));
            acknowledgement.ifPresent(answer -> owed.put(Key.of(answer), answer));
            noteBlocking(circuit, message);
        }
    }

    /** Q.764 has an exchange discard a group message whose range is 0 or covers too many circuits. */
    private static boolean isDiscarded(Message message) {
        int range = Spans.range(message);
        return message.fields().has("rangeAndStatus")
                && (range == 0
                        || (message.is("GRS") ? range : Spans.marked(message).size() - 1) > WIDEST_RESET);
    }

    private void noteBlocking(int circuit, Message received) {
        long supervision = supervisionOf(received);
        switch (received.type()) {
            case "BLA" -> liftLater(new Message("UBL", received.fields()));
            case "CGBA" -> liftLater(new Message("CGU", received.fields()));
            case "BLO" -> peerBlocking.add(new Blocking(circuit, supervision));
            case "CGB" -> Spans.marked(received).forEach(each -> peerBlocking.add(new Blocking(each, supervision)));
            case "CGU" -> Spans.marked(received).forEach(each -> peerBlocking.remove(new Blocking(each, supervision)));
            case "UBL", "RSC", "GRS", "IAM" ->
                Spans.of(received).forEach(each -> peerBlocking.remove(new Blocking(each, supervision)));
            default -> {}
        }
    }

    private void liftLater(Message message) {
        unblocking.put(Key.of(message), message);
    }

    private static long supervisionOf(Message message) {
        return message.fields().number("groupSupervisionType.value").orElse(0L);
    }

    @Override
    public List<Message> dues() {
        List<Message> dues = new ArrayList<>(owed.values());
        calls.forEach(circuit -> dues.add(Message.of("REL").with("cic", circuit)));
        dues.addAll(unblocking.values());
        return dues;
    }

    @Override
    public List<Message> lastResort() {
        SortedSet<Integer> stuck = unsettled();
        forget();
        return stuck.stream()
                .map(circuit -> Message.of("RSC").with("cic", circuit))
                .toList();
    }

    @Override
    public SortedSet<Integer> unsettled() {
        SortedSet<Integer> circuits = new TreeSet<>(calls);
        Stream.of(owed.keySet(), awaited, unblocking.keySet())
                .flatMap(Set::stream)
                .forEach(key -> circuits.add(key.circuit()));
        return circuits;
    }

    @Override
    public void forget() {
        calls.clear();
        owed.clear();
        awaited.clear();
        unblocking.clear();
    }

    @Override
    public boolean isBlockedByPeer(int circuit) {
        return peerBlocking.stream().anyMatch(blocking -> blocking.circuit() == circuit);
    }
}
