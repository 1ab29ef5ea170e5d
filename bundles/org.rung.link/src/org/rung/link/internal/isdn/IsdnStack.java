package org.rung.link.internal.isdn;

import java.util.List;
import org.rung.core.InputException;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Stack;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;

/** DSS1 and QSIG over Q.921. */
public final class IsdnStack implements Stack {
    @Override
    public boolean starts(Message message, String kind) {
        CallReference reference = CallReference.of(message, Direction.SENT);
        return switch (kind) {
            case "dummy" -> reference.equals(CallReference.DUMMY);
            case "global" -> reference.equals(CallReference.GLOBAL);
            case "sc" -> reference.isCall() && reference.own() && Bearers.isCallIndependent(message);
            default -> reference.isCall() && reference.own() && !Bearers.usesDChannel(message);
        };
    }

    @Override
    public List<String> protocols() {
        return List.of("dss1", "qsig");
    }

    @Override
    public List<Setting> settings() {
        return Access.SETTINGS;
    }

    @Override
    public Port port(Protocol protocol, List<Line> lines, Scheduler scheduler) {
        if (lines.size() > 1) {
            throw new InputException(
                    lines.get(1).settings().location(),
                    "an ISDN interface has one D-channel; give each link its own party with 'to'");
        }
        return new IsdnPort(protocol, lines.get(0), scheduler);
    }
}
