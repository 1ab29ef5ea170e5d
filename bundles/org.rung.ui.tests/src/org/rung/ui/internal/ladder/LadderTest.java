package org.rung.ui.internal.ladder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rung.app.Plan;
import org.rung.app.Run;
import org.rung.app.RunOptions;
import org.rung.model.query.Elements;
import org.rung.testing.Checkout;
import org.rung.trace.Event;
import org.rung.trace.Verdict;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Row;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Screen;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.WelcomeView;
import org.rung.ui.internal.WorkbenchCase;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.run.Pace;
import org.rung.ui.internal.run.Prompts;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.RunHistory;

class LadderTest extends WorkbenchCase {
    static LadderCanvas canvas() {
        return Screen.get(() -> ((LadderView) Ui.page().findView(LadderView.ID)).canvas());
    }

    private static List<Row.Arrow> arrows(LadderCanvas canvas) {
        return Screen.get(() -> Elements.ofType(canvas.ladder().rows(), Row.Arrow.class));
    }

    @Test
    void theExampleDrawsArrowsBeforeItsRunEnds() {
        Pace.setFullSpeed(false);
        Screen.activate(LadderView.ID);
        LadderCanvas canvas = canvas();
        Screen.act(() -> canvas.show(new Ladder(), -1));
        Set<Integer> paintedWhilePlaying = ConcurrentHashMap.newKeySet();
        Screen.act(() -> canvas.control().addPaintListener(event -> {
            if (LiveRun.playing().isPresent() && !arrows(canvas).isEmpty()) {
                paintedWhilePlaying.add(arrows(canvas).size());
            }
        }));
        Screen.activate(WelcomeView.ID);
        Screen.press("Run the example");

        Screen.until("the ladder to grow on the screen", () -> paintedWhilePlaying.size() >= 3);
        Pace.setFullSpeed(true);
        Screen.sees("10 passed, 0 failed. Rung's simulated exchange.");
        assertTrue(Collections.min(paintedWhilePlaying) < arrows(canvas).size());
        assertEquals("IAM", arrows(canvas).get(0).message());
    }

    @Test
    void aStoppedRunDoesNotLookLikeAPass() {
        Pace.setFullSpeed(false);
        Screen.activate(WelcomeView.ID);
        Screen.press("Run the example");
        Screen.sees("Running SE_0");
        Screen.command("org.rung.ui.stop");
        Screen.sees("Cut short. ");
        assertTrue(Screen.get(
                        () -> LiveRun.latest().orElseThrow().recording().tally().count(Verdict.NOT_RUN))
                > 0);
        assertEquals(Optional.empty(), Icon.ofAll(List.of(Verdict.PASS, Verdict.NOT_RUN)));
    }

    @Test
    void onlyTheFailedRunAgainAndAPastRunOpensAtItsFailure() {
        Path suite = newProject("ISUP").resolve("suite.rung");
        Screen.choose("Fault", "no-rlc");
        Screen.command("org.rung.ui.runSuite");
        Screen.sees("1 passed, 1 failed. ");
        Screen.until(
                "the verdicts",
                () -> RunHistory.latest(Inventory.current().listing(suite).orElseThrow())
                                .size()
                        == 2);
        Path first = RunHistory.runs().get(0).folder();
        Screen.choose("Fault", "none");
        Screen.command("org.rung.ui.runFailed");
        Screen.sees("1 passed, 0 failed. Rung's simulated exchange.");
        assertEquals(
                "BC_02",
                Screen.get(() -> LiveRun.latest()
                        .orElseThrow()
                        .recording()
                        .tally()
                        .outcomes()
                        .get(0)
                        .identifier()));

        Screen.act(() -> Recordings.openRun(first, "BC_02"));
        Screen.sees("with the fault no-rlc");
        LadderCanvas canvas = canvas();
        Screen.until(
                "the finding",
                () -> canvas.selected() >= 0 && canvas.ladder().rows().get(canvas.selected()) instanceof Row.Finding);
        Screen.key(canvas.control(), SWT.CR);
        assertEquals("A -> B  RLC", selectedText());
        retype("Incoming call", "Terminating call");
        save();
        Screen.sees("BC_02  edited since");
    }

    @Test
    void aCaptureIsSearchedFilteredAndExported(@TempDir Path folder) throws IOException {
        Plan plan = Plan.load(Checkout.path("suites/sweden")).only(List.of("SE_04"), List.of());
        new Run(plan, RunOptions.into(folder), new Prompts()).execute(event -> {}, () -> false);
        Screen.act(() -> new Recordings().open(IPath.fromPath(folder.resolve("SE_04.pcapng"))));
        Screen.sees("A capture, not judged");
        LadderCanvas canvas = canvas();
        Text find = Screen.get(() -> Screen.visible(Text.class)
                .filter(text -> text.getMessage().equals("Find"))
                .findFirst()
                .orElseThrow());
        Screen.act(() -> find.setText("pri ("));
        Screen.key(find, SWT.CR);
        Screen.until(
                "the PRI",
                () -> canvas.selected() >= 0
                        && canvas.ladder().rows().get(canvas.selected()).text().contains("PRI"));
        Screen.sees("applicationTransport");

        int all = arrows(canvas).size();
        Combo circuits = Screen.get(() -> Screen.visible(Combo.class)
                .filter(combo -> combo.indexOf("CIC 1") >= 0)
                .findFirst()
                .orElseThrow());
        Screen.act(() -> {
            circuits.setText("CIC 1");
            circuits.notifyListeners(SWT.DefaultSelection, null);
        });
        Screen.until("the filter", () -> arrows(canvas).size() < all);
        assertEquals(
                Set.of("CIC 1"),
                arrows(canvas).stream().map(arrow -> arrow.route().connection()).collect(Collectors.toSet()));

        Still still = Screen.get(() -> Still.of(canvas.ladder()));
        Pictures.write(still, folder.resolve("ladder.svg"));
        Pictures.write(still, folder.resolve("ladder.png"));
        String svg = Files.readString(folder.resolve("ladder.svg"));
        assertTrue(svg.contains("IAM (CIC 1)") && !svg.contains("(CIC 2)"));
        assertEquals(
                2 * still.filtered(RowFilter.NONE).ladder().width(),
                new ImageData(folder.resolve("ladder.png").toString()).width);
    }

    @Test
    void noFilterHidesAFailure() {
        Row.Route route = new Row.Route("A", "B", "CIC 2");
        Row wrong = new Row.Arrow(0, route, "REL", "", Row.Look.UNEXPECTED, 1, Optional.empty(), Optional.empty());
        Row note = new Row.Note(0, Event.Topic.LINK, Optional.empty(), "up", Optional.empty());
        Still still = new Still(List.of(), List.of(note, Row.Arrow.planned(route, "IAM", "", Optional.empty()), wrong));
        assertEquals(
                List.of(wrong),
                still.filtered(new RowFilter(Set.of("Link state"), "CIC 1"))
                        .ladder()
                        .rows());
    }
}
