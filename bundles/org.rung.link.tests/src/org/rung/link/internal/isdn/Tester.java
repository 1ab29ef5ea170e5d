package org.rung.link.internal.isdn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.Transport;
import org.rung.protocol.Connection;
import org.rung.protocol.Defaults;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.trace.Frame;

/** An open port, and what it has reported. */
final class Tester implements Port.Listener {
    final List<Transfer> transfers = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final Port port;
    private final Protocol protocol = Protocols.named("qsig");

    Tester(Settings settings, Transport transport, Scheduler scheduler) {
        port = new IsdnStack().port(protocol, List.of(new Line("L1", transport, settings)), scheduler);
        port.open(this);
    }

    Connection allocate(String kind) {
        return port.allocate(kind, Set.of()).orElseThrow();
    }

    /** Sends as the engine does. */
    String send(Connection connection, String kind, Message message) {
        return port.send(connection, Defaults.complete(protocol, port.address(connection, kind, message)))
                .octets()
                .toString();
    }

    @Override
    public void transferred(Transfer transfer) {
        transfers.add(transfer);
    }

    @Override
    public void repeated(Direction direction, long count) {
        fail("a D-channel has no fill");
    }

    @Override
    public void frame(String link, Frame frame) {
        assertEquals("L1", link);
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }

    @Override
    public void down(String reason) {
        notices.add(reason);
    }
}
