package org.rung.link.internal.mtp;

import java.util.List;
import org.rung.link.Line;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Stack;
import org.rung.protocol.Protocol;

/** Testing of level 3: Rung runs level 2, and the purpose sends and sees every message on every link. */
public final class Mtp3Stack implements Stack {
    @Override
    public List<String> protocols() {
        return List.of("mtp3");
    }

    @Override
    public List<Setting> settings() {
        return SignallingPoint.SETTINGS;
    }

    @Override
    public Port port(Protocol protocol, List<Line> lines, Scheduler scheduler) {
        return new Mtp3Port(protocol, lines, scheduler);
    }
}
