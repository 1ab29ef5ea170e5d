package org.rung.ui.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.lang.Beds;
import org.rung.lang.Sources;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.model.Bed;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.sim.ExchangeModel;
import org.rung.sim.Simulator;
import org.rung.testing.Programs;
import org.rung.ui.internal.Screen;
import org.rung.ui.internal.WorkbenchCase;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Resources;
import org.rung.ui.internal.workspace.RunHistory;

/** Runs on a bed: a simulated exchange on this machine is the IUT, and the test is the person at the prompt. */
class BedTest extends WorkbenchCase {
    private static final String BED = """
            bed Lab "The lab" {
              upper tester prompt
              link L1 over udp { local = %d remote = %d pointCode = %d peerPointCode = %d circuits = 1..31 }
            }
            """;

    private final AtomicBoolean over = new AtomicBoolean();
    private Thread exchange;

    private void runOnABedAndAsk(Path scratch) throws IOException, CoreException {
        int near = Programs.freeUdpPort();
        int far = Stream.generate(Programs::freeUdpPort)
                .filter(port -> port != near)
                .findFirst()
                .orElseThrow();
        Path mirror = Files.writeString(scratch.resolve("far.rung"), BED.formatted(far, near, 2, 1));
        exchange = new Thread(() -> simulate((Bed) new Sources().units(mirror).get(0)));
        exchange.start();
        Path project = newProject("ISUP");
        Resources.refresh(Files.writeString(project.resolve("bed.rung"), BED.formatted(near, far, 1, 2)));
        retype("action clear", "observation ringing \"the telephone rings\"\n  action clear");
        retype("A -> B  ANM", "A -> B  ANM\n      confirm ringing at A");
        Screen.choose("Bed", "bed.rung");
        Screen.act(() -> editor().selectAndReveal(text().indexOf("confirm"), 0));
        Screen.command("org.rung.ui.runSelection");
        Screen.sees("At the IUT, is it so that the telephone rings?");
    }

    private void simulate(Bed bed) {
        Scheduler clock = Scheduler.realTime();
        Protocol isup = Protocols.named("isup");
        ExchangeModel.Route route =
                new ExchangeModel.Route("B", List.of(Beds.line(bed.getLinks().get(0), clock)));
        UpperTester running = Simulator.speaking(isup).start(isup, List.of(route), Set.of(), clock);
        while (!over.get()) {
            clock.runUntil(over::get, Duration.ofMillis(100));
        }
        running.close();
    }

    @AfterEach
    void stopTheExchange() throws InterruptedException {
        over.set(true);
        exchange.join();
    }

    @Test
    void anOpenQuestionLeavesTheLadderAndTheLinksAlive(@TempDir Path scratch) throws IOException, CoreException {
        runOnABedAndAsk(scratch);
        Screen.until(
                "the answer message in the ladder",
                () -> LiveRun.latest().orElseThrow().recording().ladder().rows().stream()
                        .anyMatch(row -> row.text().contains("ANM")));
        Screen.activate(LinksView.ID);
        Screen.sees("L1 | link L1 is in service");
        Screen.press("Yes");
        Screen.sees("1 passed, 0 failed. The lab.");

        Callable<Set<String>> judged =
                () -> RunHistory.latest(Inventory.current().listings().get(0)).keySet();
        Screen.until("the verdict of the bed", () -> judged.call().equals(Set.of("BC_02")));
        Screen.choose("Bed", "none: the simulator");
        assertEquals(Set.of(), Screen.get(judged));
    }

    @Test
    void noFailsThePurpose(@TempDir Path scratch) throws IOException, CoreException {
        runOnABedAndAsk(scratch);
        Screen.press("No");
        Screen.sees("0 passed, 1 failed. The lab.");
    }

    @Test
    void stopWithdrawsTheQuestionAndGivesNoPass(@TempDir Path scratch) throws IOException, CoreException {
        runOnABedAndAsk(scratch);
        Screen.command("org.rung.ui.stop");
        Screen.sees("Cut short. 0 passed, 0 failed");
        Screen.until(
                "the question to go",
                () -> Screen.visible(Button.class)
                        .noneMatch(button -> button.getText().equals("Yes")));
    }
}
