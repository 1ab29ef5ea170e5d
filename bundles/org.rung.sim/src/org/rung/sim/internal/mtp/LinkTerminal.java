package org.rung.sim.internal.mtp;

import java.util.Set;
import java.util.function.Consumer;
import org.rung.link.Line;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.UpperTester;
import org.rung.link.internal.mtp.Level2;
import org.rung.link.internal.mtp.LinkObserver;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.protocol.internal.mtp.TestTraffic;

/** Level 2 on its own, with the upper tester in the place of level 3. */
final class LinkTerminal implements UpperTester {
    private static final int MOST_MESSAGES = 1000;

    private final Set<TerminalFault> faults;
    private final TerminalLine line;
    private final Level2 level2;
    private long serial;

    LinkTerminal(Line given, Set<TerminalFault> faults, Scheduler scheduler) {
        this.faults = faults;
        Settings settings = given.settings();
        for (TerminalFault fault : faults) {
            settings = fault.timers(settings);
        }
        line = new TerminalLine(given.transport(), faults, this::start);
        level2 = new Level2(new Line(given.name(), line, settings), scheduler, new Level2.User() {});
        level2.open(new LinkObserver() {});
    }

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        reply.accept(request.kind() == Request.Kind.RESTORE ? reset() : obey(request));
    }

    private Reply obey(Request request) {
        switch (request.name()) {
            case "outOfService", "powerUp" -> reset();
            case "start" -> start();
            case "stop" -> level2.stop();
            case "setEmergency" -> level2.setEmergency(true);
            case "clearEmergency" -> level2.setEmergency(false);
            case "setOutage" -> level2.setLocalOutage(!faults.contains(TerminalFault.NO_PROCESSOR_OUTAGE));
            case "clearOutage" -> clearOutage();
            case "breakPath" -> line.setBroken(true);
            case "mendPath" -> line.setBroken(false);
            case "sendMessages" -> {
                return sendMessages(request.arguments().number("count").orElse(0L));
            }
            default -> {
                return Reply.declined("the simulated terminal does not know '" + request.name() + "'");
            }
        }
        return Reply.DONE;
    }

    private Reply reset() {
        level2.stop();
        level2.setEmergency(false);
        level2.setLocalOutage(false);
        line.setBroken(false);
        return Reply.DONE;
    }

    private void start() {
        level2.start();
    }

    private void clearOutage() {
        if (!faults.contains(TerminalFault.OUTAGE_STAYS)) {
            level2.setLocalOutage(false);
        }
        if (faults.contains(TerminalFault.REPEATS_AFTER_OUTAGE) && serial > 0) {
            send(serial);
        }
    }

    private Reply sendMessages(long count) {
        if (count < 1 || count > MOST_MESSAGES) {
            return Reply.declined("the count must be from 1 to " + MOST_MESSAGES);
        }
        if (!level2.isInService()) {
            return Reply.declined("the link is not in service");
        }
        for (int i = 0; i < count; i++) {
            send(++serial);
        }
        return Reply.DONE;
    }

    private void send(long number) {
        level2.send(new Msu(2, Msu.TEST_TRAFFIC, 1, 2, 0, TestTraffic.data(number)).octets());
    }

    @Override
    public void close() {
        level2.close();
    }
}
