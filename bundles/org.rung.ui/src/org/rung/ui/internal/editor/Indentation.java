package org.rung.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents a new line as the one above, and one step more after an opening brace; a closing brace steps back. */
public final class Indentation implements IAutoEditStrategy {
    private static final String STEP = "  ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String text = document.get();
        String before = text.substring(text.lastIndexOf('\n', command.offset - 1) + 1, command.offset);
        if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            command.text +=
                    before.substring(0, before.length() - before.stripLeading().length())
                            + (before.strip().endsWith("{") ? STEP : "");
        } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
            command.offset -= STEP.length();
            command.length += STEP.length();
        }
    }
}
