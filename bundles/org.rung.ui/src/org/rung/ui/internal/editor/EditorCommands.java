package org.rung.ui.internal.editor;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.rung.lang.services.TextServices;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;

/** Rename, references, format and comment, in the editor of a source. */
public final class EditorCommands extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorPart part = HandlerUtil.getActiveEditor(event);
        Optional<Caret> caret = Caret.in(part);
        if (caret.isPresent()) {
            ITextViewer viewer = part.getAdapter(ITextViewer.class);
            switch (event.getCommand().getId()) {
                case "org.rung.ui.rename" -> rename(caret.get());
                case "org.rung.ui.format" -> format(viewer, caret.get());
                case "org.rung.ui.comment" -> toggleComment(viewer);
                case "org.eclipse.ui.genericeditor.findReferences" ->
                    NewSearchUI.runQueryInBackground(new References(caret.get()));
                default ->
                    throw new ExecutionException(
                            "unknown command " + event.getCommand().getId());
            }
        }
        return null;
    }

    /** Says in the status line why nothing happened. */
    static void hint(String text) {
        Optional.ofNullable(Ui.page().getActiveEditor())
                .map(editor -> editor.getAdapter(IEditorStatusLine.class))
                .ifPresent(line -> line.setMessage(true, text, null));
    }

    private static void rename(Caret caret) {
        Background.run(
                "Rename",
                monitor -> caret.services().nameAt(caret.file(), caret.offset()),
                name -> name.ifPresentOrElse(
                        span -> {
                            String old = caret.text().substring(span.offset(), span.end());
                            InputDialog dialog = new InputDialog(
                                    Ui.window().getShell(),
                                    "Rename",
                                    "New name of " + Ui.literal(old) + ", in all files:",
                                    old,
                                    null);
                            if (dialog.open() == Window.OK
                                    && !dialog.getValue().strip().equals(old)) {
                                rename(caret, dialog.getValue().strip());
                            }
                        },
                        () -> hint("This is not a name that can be renamed")));
    }

    static void rename(Caret caret, String name) {
        String title = "Rename to " + name;
        Background.run(
                title,
                monitor -> Edits.apply(
                        title, caret.services().rename(caret.file(), caret.offset(), name), caret.texts(), monitor));
    }

    private static void format(ITextViewer viewer, Caret caret) {
        IDocument document = viewer.getDocument();
        Background.run("Format", monitor -> TextServices.format(caret.text()), formatted -> {
            if (formatted.equals(caret.text())) {
                hint("Nothing to format: the text is in order, or has a syntax error");
            } else if (viewer.getDocument() == document && document.get().equals(caret.text())) {
                int top = viewer.getTopIndex();
                Editors.rewrite(document, formatted);
                viewer.setSelectedRange(samePlace(caret, formatted), 0);
                viewer.setTopIndex(top);
            }
        });
    }

    /** Formatting changes only white space, so the caret keeps its place among the other characters. */
    private static int samePlace(Caret caret, String formatted) {
        long before = caret.text()
                .chars()
                .limit(caret.offset())
                .filter(each -> !Character.isWhitespace(each))
                .count();
        return before == 0
                ? 0
                : IntStream.range(0, formatted.length())
                                .filter(index -> !Character.isWhitespace(formatted.charAt(index)))
                                .skip(before - 1)
                                .findFirst()
                                .orElse(formatted.length() - 1)
                        + 1;
    }

    private static void toggleComment(ITextViewer viewer) {
        String text = viewer.getDocument().get();
        Point range = viewer.getSelectedRange();
        int start = text.lastIndexOf('\n', range.x - 1) + 1;
        int lineEnd = text.indexOf('\n', range.x + Math.max(0, range.y - 1));
        String lines = text.substring(start, lineEnd < 0 ? text.length() : lineEnd);
        boolean commented =
                lines.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("//"));
        String toggled =
                commented ? lines.replaceAll("(?m)^(\\h*)// ?", "$1") : lines.replaceAll("(?m)^(\\h*)(?=\\S)", "$1// ");
        Editors.rewrite(
                viewer.getDocument(), text.substring(0, start) + toggled + text.substring(start + lines.length()));
        if (range.y > 0) {
            viewer.setSelectedRange(start, toggled.length());
        }
    }
}
