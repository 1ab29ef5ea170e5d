package org.rung.link.internal.mtp;

import java.util.List;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Stack;
import org.rung.protocol.Protocol;

/** Testing of level 2: the purpose sends and sees single signal units. */
public final class Mtp2Stack implements Stack {
    @Override
    public List<String> protocols() {
        return List.of("mtp2");
    }

    @Override
    public List<Setting> settings() {
        return List.of(Mtp2Port.BREAK, MtpTimer.START.setting());
    }

    @Override
    public Port port(Protocol protocol, List<Line> lines, Scheduler scheduler) {
        return new Mtp2Port(protocol, lines.get(0), scheduler);
    }
}
