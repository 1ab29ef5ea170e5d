package org.rung.link.internal.iup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rung.link.internal.isup.Ledger;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;

/** What the IUP messages so far have left on the circuits. A call is over once each end has sent CCTF. */
final class IupLedger implements Ledger {
    private static final Set<String> CALL_MESSAGES = Set.of("IAM", "IFAM", "ACM", "ANS", "REL", Message.MALFORMED);
    private static final Map<String, String> ACKNOWLEDGEMENTS = Map.of("BLO", "BLA", "UBL", "UBA");

    private record Signal(int circuit, String type) {
        Message message() {
            return Message.of(type).with("cic", circuit);
        }
    }

    /** The types of the messages of one call. */
    private record Call(Set<String> sent, Set<String> received) {
        Optional<String> due() {
            if (sent.contains("CCTF")) {
                return Optional.empty();
            }
            if (received.contains("CCTF") || received.contains("REL") && sent.contains("REL")) {
                return Optional.of("CCTF");
            }
            return sent.contains("REL") ? Optional.empty() : Optional.of("REL");
        }
    }

    private final Map<Integer, Call> calls = new TreeMap<>();
    /** Acknowledgements that the peer waits for, and the unblocking of what the tester has blocked. */
    private final Set<Signal> owed = new LinkedHashSet<>();

    private final Set<Signal> awaited = new HashSet<>();
    private final Set<Integer> blockedByPeer = new HashSet<>();

    @Override
    public void note(Direction direction, int circuit, Message message) {
        noteCall(direction, circuit, message.type());
        Optional<Signal> acknowledgement =
                Optional.ofNullable(ACKNOWLEDGEMENTS.get(message.type())).map(type -> new Signal(circuit, type));
        if (direction == Direction.SENT) {
            owed.remove(new Signal(circuit, message.type()));
            acknowledgement.ifPresent(awaited::add);
            if (message.is("BLO")) {
                owed.add(new Signal(circuit, "UBL"));
            }
            return;
        }
        awaited.remove(new Signal(circuit, message.type()));
        acknowledgement.ifPresent(owed::add);
        if (message.is("BLO")) {
            blockedByPeer.add(circuit);
        } else if (message.is("UBL")) {
            blockedByPeer.remove(circuit);
        }
    }

    private void noteCall(Direction direction, int circuit, String type) {
        if (CALL_MESSAGES.contains(type)) {
            calls.putIfAbsent(circuit, new Call(new HashSet<>(), new HashSet<>()));
        }
        Call call = calls.get(circuit);
        if (call != null) {
            (direction == Direction.SENT ? call.sent() : call.received()).add(type);
            if (call.sent().contains("CCTF") && call.received().contains("CCTF")) {
                calls.remove(circuit);
            }
        }
    }

    @Override
    public List<Message> dues() {
        List<Message> dues = new ArrayList<>();
        calls.forEach((circuit, call) -> call.due().ifPresent(type -> dues.add(new Signal(circuit, type).message())));
        owed.forEach(signal -> dues.add(signal.message()));
        return dues;
    }

    /** IUP has no reset. An exchange whose release goes unanswered declares the circuit free. */
    @Override
    public List<Message> lastResort() {
        return calls.keySet().stream()
                .map(circuit -> new Signal(circuit, "CCTF").message())
                .toList();
    }

    @Override
    public SortedSet<Integer> unsettled() {
        SortedSet<Integer> circuits = new TreeSet<>(calls.keySet());
        Stream.concat(owed.stream(), awaited.stream()).forEach(signal -> circuits.add(signal.circuit()));
        return circuits;
    }

    @Override
    public void forget() {
        calls.clear();
        owed.clear();
        awaited.clear();
    }

    @Override
    public boolean isBlockedByPeer(int circuit) {
        return blockedByPeer.contains(circuit);
    }
}
