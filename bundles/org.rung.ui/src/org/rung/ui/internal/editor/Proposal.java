package org.rung.ui.internal.editor;

import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.rung.lang.services.Completion;
import org.rung.lang.services.Span;
import org.rung.ui.internal.Icon;

/** One completion. Tab steps through the blanks of a template. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Completion completion;
    private final int askedAt;

    Proposal(Completion completion, int askedAt) {
        this.completion = completion;
        this.askedAt = askedAt;
    }

    private int start() {
        return completion.replaced().offset();
    }

    @Override
    public void apply(IDocument document) {
        Editors.replace(document, completion.replaced(), completion.text());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        IDocument document = viewer.getDocument();
        Editors.replace(
                document, new Span(start(), completion.replaced().length() + offset - askedAt), completion.text());
        if (completion.blanks().isEmpty()) {
            return;
        }
        try {
            LinkedModeModel blanks = new LinkedModeModel();
            for (Span blank : completion.blanks()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(document, start() + blank.offset(), blank.length()));
                blanks.addGroup(group);
            }
            blanks.forceInstall();
            LinkedModeUI stepping = new EditorLinkedModeUI(blanks, viewer);
            stepping.setExitPosition(viewer, start() + completion.text().length(), 0, Integer.MAX_VALUE);
            stepping.enter();
        } catch (BadLocationException outside) {
            throw new IllegalStateException(outside);
        }
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        if (offset <= askedAt) {
            return offset == askedAt;
        }
        try {
            return completion
                    .label()
                    .toLowerCase(Locale.ROOT)
                    .contains(document.get(start(), offset - start()).toLowerCase(Locale.ROOT));
        } catch (BadLocationException outside) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        Span first = completion.blanks().stream()
                .findFirst()
                .orElse(new Span(completion.text().length(), 0));
        return new Point(start() + first.offset(), first.length());
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(completion.label()).append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return completion.label();
    }

    @Override
    public Image getImage() {
        return Icon.of(completion.category()).image();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
