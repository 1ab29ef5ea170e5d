package org.rung.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rung.core.SourceLocation;
import org.rung.lang.services.Place;
import org.rung.lang.services.Span;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.pics.StatementEditor;

/** Opens sources at a place. */
public final class Editors {
    public static final String TEXT_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private Editors() {}

    /** Selects the text of the line. Without a line, the file opens in its usual editor. */
    public static void open(SourceLocation location) {
        open(location.file(), location.line() > 0, (editor, document) -> {
            IRegion line = document.getLineInformation(Math.min(location.line(), document.getNumberOfLines()) - 1);
            String text = document.get(line.getOffset(), line.getLength());
            editor.selectAndReveal(
                    line.getOffset() + text.length() - text.stripLeading().length(),
                    text.strip().length());
            Optional.ofNullable(editor.getAdapter(ITextViewer.class))
                    .ifPresent(viewer -> viewer.getTextWidget().setHorizontalPixel(0));
        });
    }

    static void open(Place place) {
        open(
                place.file(),
                true,
                (editor, document) ->
                        editor.selectAndReveal(document.getLineOffset(place.line()) + place.column(), place.length()));
    }

    private interface Selection {
        void make(ITextEditor editor, IDocument document) throws BadLocationException;
    }

    private static void open(Path file, boolean atPlace, Selection selection) {
        if (!Files.isRegularFile(file)) {
            Ui.complain("Open", file + " is no longer there.");
            return;
        }
        try {
            IEditorPart part = IDE.openEditorOnFileStore(
                    Ui.page(), EFS.getLocalFileSystem().getStore(file.toUri()));
            if (atPlace && part instanceof StatementEditor form) {
                form.showSource();
            }
            ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
            if (atPlace && editor != null) {
                selection.make(editor, documentOf(editor));
            }
        } catch (PartInitException failure) {
            Ui.complain("Open", failure.getMessage());
        } catch (BadLocationException stale) {
            Ui.complain("Open", file.getFileName() + " has changed, and no longer has this place.");
        }
    }

    public static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Makes a document hold a text by changing as little as one replacement can. */
    public static void rewrite(IDocument document, String text) {
        String old = document.get();
        int start = 0;
        while (start < Math.min(old.length(), text.length()) && old.charAt(start) == text.charAt(start)) {
            start++;
        }
        int kept = 0;
        while (start + kept < Math.min(old.length(), text.length())
                && old.charAt(old.length() - 1 - kept) == text.charAt(text.length() - 1 - kept)) {
            kept++;
        }
        if (!old.equals(text)) {
            IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
            undo.commit();
            replace(
                    document,
                    new Span(start, old.length() - kept - start),
                    text.substring(start, text.length() - kept));
            undo.commit();
        }
    }

    static void replace(IDocument document, Span span, String text) {
        try {
            document.replace(span.offset(), span.length(), text);
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException(outside);
        }
    }
}
