package org.rung.ui.internal.ladder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.rung.trace.ladder.Row;
import org.rung.ui.internal.Screen;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.WorkbenchCase;
import org.rung.ui.internal.explorer.ExplorerView;
import org.rung.ui.internal.wizards.DocumentWizard;
import org.rung.ui.internal.wizards.ReportWizard;
import org.rung.ui.internal.wizards.Wizards;
import org.rung.ui.internal.workspace.PastRun;
import org.rung.ui.internal.workspace.RunHistory;

/** From an empty workspace to a report, as the tutorial goes. */
class JourneyTest extends WorkbenchCase {
    @Test
    void fromANewProjectToAReport() throws IOException {
        Path project = newProject("ISUP");
        mendATypo(project.resolve("suite.rung"));
        answerThePics();
        runWithAFault();
        goFromTheRedArrowToItsLine();
        Screen.until("the run in the history", () -> RunHistory.runs().stream().anyMatch(PastRun::complete));
        Screen.fill("Explanation of BC_01", "The supplier will correct <cause> 31.");
        Screen.until(
                "the explanation to be stored",
                () -> RunHistory.runs().get(0).explanations().containsKey("BC_01"));

        Ui.later(() -> Wizards.open(new DocumentWizard()));
        Screen.finish();
        try (ZipFile word =
                new ZipFile(project.resolve("documents/Basic-tsstp.docx").toFile())) {
            String body = new String(
                    word.getInputStream(word.getEntry("word/document.xml")).readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(body.contains("BC_01") && body.contains("Incoming call"));
        }
        export("Protocol conformance test report (PCTR)", "Lab/report.html");
        String report = Files.readString(project.resolve("report.html"));
        assertTrue(report.contains("The supplier will correct &lt;cause&gt; 31."));
        assertTrue(report.contains("Signal House"));
        export("Trace pack", "Lab/traces.pdf");
        assertTrue(Files.readString(project.resolve("traces.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
    }

    private static void mendATypo(Path suite) {
        retype("B -> A  ACM", "B -> A  AMC");
        IMarker problem = awaitProblem(suite, "AMC");
        assertEquals(text().indexOf("AMC"), problem.getAttribute(IMarker.CHAR_START, -1));
        Screen.act(() -> IDE.getMarkerHelpRegistry().getResolutions(problem)[0].run(problem));
        Screen.until(
                "the fix",
                () -> text().contains("B -> A  ACM") && problemsOf(suite).isEmpty());
        save();
    }

    private static void answerThePics() {
        Screen.choose("PICS", "pics.rung");
        Screen.act(() -> Screen.visible(Link.class)
                .filter(link -> link.getText().equals("<a>PICS</a>"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, null));
        Screen.sees("2 of 2 purposes selected. The review finds nothing.");
        Table answers = Screen.get(() -> Screen.visible(Table.class)
                .filter(table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals("Item"))
                .findFirst()
                .orElseThrow());
        Screen.act(() -> answers.setSelection(1, 2));
        Screen.press("No");
        Screen.sees("0 of 2 purposes selected. The review finds 1 problem.");
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        Screen.sees("2 of 2 purposes selected");
        Screen.act(() -> answers.setSelection(2));
        Screen.key(answers, 'n');
        Screen.sees("1 of 2 purposes selected");
        assertTrue(text().contains("MC1 = Y\n  MC2 = N\n"));
        save();
        Screen.sees("BC_02  not selected");
    }

    private static void runWithAFault() {
        Screen.choose("Fault", "wrong-cause");
        Screen.activate(ExplorerView.ID);
        Screen.pick("Basic call");
        Screen.command("org.rung.ui.runSelection");
        Screen.sees("0 passed, 1 failed, 1 not selected. Rung's simulated exchange with the fault wrong-cause.");
    }

    private static void goFromTheRedArrowToItsLine() {
        LadderCanvas canvas = LadderTest.canvas();
        Screen.until("the failure to be selected", () -> canvas.selected() >= 0);
        Row.Arrow red = Screen.get(() -> (Row.Arrow) canvas.ladder().rows().get(canvas.selected()));
        assertEquals(List.of("REL", Row.Look.UNEXPECTED), List.of(red.message(), red.look()));
        Screen.until(
                "expected against received",
                () -> Screen.visible(Tree.class)
                        .flatMap(tree -> Arrays.stream(tree.getSelection()))
                        .anyMatch(field -> field.getText(0).equals("value")
                                && field.getText(1).startsWith("31")
                                && field.getText(2).contains("16")));
        assertEquals(
                List.of("9f"),
                Screen.get(() -> Screen.visible(StyledText.class)
                        .filter(octets -> octets.getText().startsWith("0000"))
                        .flatMap(octets -> Arrays.stream(octets.getStyleRanges())
                                .map(range -> octets.getTextRange(range.start, range.length)))
                        .toList()));
        Screen.act(() -> canvas.control().notifyListeners(SWT.MouseDoubleClick, new Event()));
        assertEquals("A -> B  REL { cause.value = 16 }", selectedText());
    }

    private static void export(String kind, String file) {
        Ui.later(() -> Wizards.open(new ReportWizard()));
        Screen.choose("Report:", kind);
        Screen.fill("File:", file);
        Screen.fill("Test laboratory:", "Signal House");
        Screen.finish();
    }
}
