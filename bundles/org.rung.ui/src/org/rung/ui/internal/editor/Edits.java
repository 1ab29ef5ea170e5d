package org.rung.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.rung.core.InputException;
import org.rung.lang.services.Edit;
import org.rung.ui.internal.workspace.Resources;

/** Applies the edits of a rename or a quick fix, to open and closed files alike, as one step that can be undone. */
final class Edits {
    private Edits() {}

    /**
     * @param texts the open sources as they were when the edits were worked out
     * @throws InputException if one of them has changed since, or a file cannot be edited
     */
    static void apply(String name, List<Edit> edits, Map<Path, String> texts, IProgressMonitor monitor)
            throws CoreException {
        Map<Path, List<Edit>> byFile = edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.place().file()));
        CompositeChange change = new CompositeChange(name);
        for (Map.Entry<Path, List<Edit>> entry : byFile.entrySet()) {
            Path path = entry.getKey();
            IFile file = Resources.fileAt(path)
                    .filter(each -> each.exists() && !each.isReadOnly())
                    .orElseThrow(() -> new InputException(
                            path, "this file would have to change, but is read-only or outside the workspace"));
            TextFileChange part = new TextFileChange(name, file);
            // Saving only some of several files would leave them at odds on disk.
            part.setSaveMode(
                    byFile.size() == 1 && texts.containsKey(path)
                            ? TextFileChange.LEAVE_DIRTY
                            : TextFileChange.FORCE_SAVE);
            IDocument document = new Document(part.getCurrentContent(null));
            if (texts.containsKey(path) && !texts.get(path).equals(document.get())) {
                throw new InputException(path, "this file has changed meanwhile; try again");
            }
            part.setEdit(combined(entry.getValue(), document));
            change.add(part);
        }
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), name);
        ResourcesPlugin.getWorkspace().run(operation, monitor);
        if (!operation.changeExecuted()) {
            throw new InputException(
                    operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
        }
    }

    private static TextEdit combined(List<Edit> edits, IDocument document) {
        MultiTextEdit all = new MultiTextEdit();
        for (Edit edit : edits) {
            try {
                all.addChild(new ReplaceEdit(
                        document.getLineOffset(edit.place().line())
                                + edit.place().column(),
                        edit.place().length(),
                        edit.text()));
            } catch (BadLocationException stale) {
                throw new InputException(edit.place().file(), "this file has changed meanwhile; try again");
            }
        }
        return all;
    }
}
