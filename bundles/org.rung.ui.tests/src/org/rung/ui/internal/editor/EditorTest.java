package org.rung.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;
import org.rung.lang.services.TextServices;
import org.rung.ui.internal.Screen;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.WorkbenchCase;
import org.rung.ui.internal.workspace.Resources;

class EditorTest extends WorkbenchCase {
    private Path suite;
    private Path proforma;

    @BeforeEach
    void openASuite() {
        suite = newProject("ISUP").resolve("suite.rung");
        proforma = suite.resolveSibling("proforma.rung");
    }

    private static ITextViewer viewer() {
        return Screen.get(() -> editor().getAdapter(ITextViewer.class));
    }

    private static void caretAt(String word) {
        Screen.act(() -> editor().selectAndReveal(text().indexOf(word) + 1, 0));
    }

    @Test
    void anUnsavedChangeIsMarkedInAClosedFileThatImportsItUntilItIsDiscarded() {
        Screen.act(() -> {
            Ui.page().closeAllEditors(false);
            Editors.open(SourceLocation.of(proforma));
        });
        retype("MC2", "MC9");
        awaitProblem(suite, "MC2");
        Screen.act(() -> Ui.page().closeAllEditors(false));
        Screen.until("the marker to go", () -> problemsOf(suite).isEmpty());
    }

    @Test
    void theBuilderMarksWhatADeletedFileBreaks() throws CoreException {
        Screen.act(() -> Ui.page().closeAllEditors(false));
        Resources.fileAt(proforma).orElseThrow().delete(true, null);
        awaitProblem(suite, "no such file");
        Screen.sees("has errors");
        Screen.sees("BC_01");
    }

    @Test
    void wordsAreColouredFoldedAndOutlined() {
        StyledText widget = Screen.get(() -> viewer().getTextWidget());
        Screen.until(
                "a bold message",
                () -> Optional.ofNullable(widget.getStyleRangeAtOffset(text().indexOf("ACM")))
                        .filter(style -> style.fontStyle == SWT.BOLD)
                        .isPresent());
        ProjectionViewer folding = (ProjectionViewer) viewer();
        Screen.until(
                "a fold for a purpose",
                () -> folding.getProjectionAnnotationModel()
                        .getAnnotationIterator(
                                text().indexOf("    purpose BC_01"),
                                text().indexOf("    purpose BC_02") - text().indexOf("    purpose BC_01"),
                                false,
                                false)
                        .hasNext());
        Screen.activate(IPageLayout.ID_OUTLINE);
        Screen.pick("ownNumber");
        assertEquals("ownNumber", selectedText());
    }

    @Test
    void completionAndHoverKnowTheDictionary() {
        retype("cause.value = 16", "cause.loc");
        int offset = text().indexOf("cause.loc") + "cause.loc".length();
        Proposal first = (Proposal) new Completions().computeCompletionProposals(viewer(), offset)[0];
        Screen.act(() -> first.apply(viewer(), '\0', 0, offset));
        assertTrue(text().contains("{ cause.location }"));
        retype("cause.location", "cause.value = 17");
        assertTrue(new Hovers()
                .getHoverInfo2(viewer(), new Region(text().indexOf("17 }"), 2))
                .toString()
                .contains("busy"));
    }

    @Test
    void aTemplateMakesAPurposeWithTheNextIdentifier() {
        retype("      A -> B  RLC\n    }\n", "      A -> B  RLC\n    }\n    purp\n");
        int offset = text().indexOf("purp\n") + "purp".length();
        Proposal template = (Proposal) Arrays.stream(new Completions().computeCompletionProposals(viewer(), offset))
                .map(Proposal.class::cast)
                .filter(proposal -> proposal.getStyledDisplayString().toString().contains("a new purpose"))
                .findFirst()
                .orElseThrow();
        Screen.act(() -> template.apply(viewer(), '\0', 0, offset));
        assertEquals("BC_03", selectedText());
    }

    @Test
    void navigationAndRenameReachOtherFiles() throws IOException {
        caretAt("MC2");
        Screen.command("org.eclipse.ui.genericeditor.findReferences");
        Screen.sees("proforma.rung:6  item MC2");
        Screen.act(() -> Ui.page().activate(Ui.page().getActiveEditor()));
        Screen.command("org.rung.ui.rename");
        Screen.fill("New name of MC2", "MC7");
        Screen.press("OK");
        Screen.until(
                "the new name",
                () -> text().contains("select MC7")
                        && Files.readString(proforma).contains("item MC7")
                        && Files.readString(suite).contains("MC7"));
        Screen.act(() ->
                new Definitions().detectHyperlinks(viewer(), new Region(text().indexOf("MC7"), 0), false)[0].open());
        Screen.until(
                "the declaration", () -> editor().getEditorInput().getName().equals("proforma.rung"));
        assertEquals("MC7", selectedText());
    }

    @Test
    void formatRestoresTheLayoutAndCommentsToggle() {
        String tidy = TextServices.format(text());
        retype("      ask A to call", "ask A to call");
        Screen.command("org.rung.ui.format");
        Screen.until("the layout", () -> text().equals(tidy));
        caretAt("ask A to clear");
        Screen.command("org.rung.ui.comment");
        assertTrue(text().contains("      // ask A to clear\n"));
        Screen.command("org.rung.ui.comment");
        assertEquals(tidy, text());
    }

    @Test
    void thePreviewFollowsTheCaretAndTheTyping() {
        caretAt("ask A to clear");
        Screen.sees("BC_01  Outgoing call\n");
        caretAt("BC_02");
        Screen.sees("BC_02  Incoming call\n");
        retype("Incoming call", "Terminating call");
        caretAt("BC_02");
        Screen.sees("BC_02  Terminating call\n");
    }

    @Test
    void aWindowsFileKeepsItsCharactersWhenSaved() throws IOException, CoreException {
        Path file = Files.write(
                suite.resolveSibling("old.rung"), "// G\u00f6teborg\r\npixit Lab {}\r\n".getBytes("windows-1252"));
        Resources.refresh(file);
        Screen.act(() -> Editors.open(SourceLocation.of(file)));
        retype("Lab", "Malm");
        save();
        assertEquals("// G\u00f6teborg\npixit Malm {}\n", TextFiles.read(file));
    }
}
