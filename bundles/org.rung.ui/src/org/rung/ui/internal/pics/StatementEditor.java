package org.rung.ui.internal.pics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.ui.internal.Latest;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.workspace.Buffers;
import org.rung.ui.internal.workspace.Inventory;

/** A PICS statement as a form and as text. Both pages work on one document, so they share saving and undo. */
public final class StatementEditor extends MultiPageEditorPart implements IGotoMarker {
    private static final int SOURCE = 1;

    private ITextEditor source;
    private AnswersPage answers;
    private Latest<Sheet> reviewer;
    private Sources saved;

    @Override
    protected void createPages() {
        answers = new AnswersPage(getContainer(), this::change);
        setPageText(addPage(answers.control()), "Answers");
        try {
            source = createTextEditor();
            setPageText(addPage(source, getEditorInput()), "Source");
        } catch (CoreException broken) {
            throw new IllegalStateException(broken);
        }
        setPartName(getEditorInput().getName());
        reviewer = new Latest<>("Review a PICS statement", answers.control(), answers::show);
        source.getAdapter(ITextViewer.class).addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                review();
            }
        });
        Inventory.CHANGED.listen(answers.control(), this::reread);
        offer(IWorkbenchCommandConstants.EDIT_UNDO, ITextOperationTarget.UNDO);
        offer(IWorkbenchCommandConstants.EDIT_REDO, ITextOperationTarget.REDO);
        reread();
    }

    /** The Generic Editor's class is not public, but its declaration is. */
    private static ITextEditor createTextEditor() throws CoreException {
        return (ITextEditor)
                Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.editors"))
                        .filter(element -> Editors.TEXT_EDITOR.equals(element.getAttribute("id")))
                        .findFirst()
                        .orElseThrow()
                        .createExecutableExtension("class");
    }

    private void offer(String command, int operation) {
        getSite().getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                ITextOperationTarget text = source.getAdapter(ITextOperationTarget.class);
                if (text.canDoOperation(operation)) {
                    text.doOperation(operation);
                }
                return null;
            }
        });
    }

    private void reread() {
        saved = null;
        review();
    }

    private void review() {
        IDocument document = Editors.documentOf(source);
        saved = Objects.requireNonNullElseGet(saved, Sources::new);
        Sources others = saved;
        Buffers.fileOf(document).ifPresent(file -> {
            String text = document.get();
            reviewer.request(0, monitor -> Sheet.of(file, text, others));
        });
    }

    private void change(List<Sheet.Line> lines, UnaryOperator<StatementText.Entry> change) {
        IDocument document = Editors.documentOf(source);
        if (lines.isEmpty() || !((ITextEditorExtension2) source).validateEditorInputState()) {
            return;
        }
        try {
            Path file = Buffers.fileOf(document).orElseThrow();
            String text = document.get();
            for (Sheet.Line line : lines) {
                StatementText statement = new StatementText(file, text);
                text = statement.with(
                        line.proforma(), line.item(), change.apply(statement.entry(line.proforma(), line.item())));
            }
            Editors.rewrite(document, text);
        } catch (InputException refused) {
            Ui.complain("PICS", refused.getMessage());
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == ITextEditor.class ? type.cast(source) : super.getAdapter(type);
    }

    public void showSource() {
        setActivePage(SOURCE);
    }

    @Override
    public void gotoMarker(IMarker marker) {
        showSource();
        IDE.gotoMarker(source, marker);
    }

    @Override
    public void setFocus() {
        if (getActivePage() == SOURCE) {
            super.setFocus();
        } else {
            answers.focus();
        }
    }

    /** The text editor follows its file when that is renamed. */
    @Override
    protected void handlePropertyChange(int property) {
        if (property == PROP_INPUT) {
            setInput(source.getEditorInput());
            setPartName(getEditorInput().getName());
        }
        super.handlePropertyChange(property);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        source.doSave(monitor);
    }

    @Override
    public void doSaveAs() {
        source.doSaveAs();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }
}
