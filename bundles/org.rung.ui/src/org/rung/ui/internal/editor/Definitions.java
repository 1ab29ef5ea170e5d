package org.rung.ui.internal.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.rung.ui.internal.Background;

/** F3 and Ctrl+click. The editor asks on the UI thread, so where a word leads is only worked out when it is followed. */
public final class Definitions extends AbstractHyperlinkDetector {
    private record Jump(Caret caret) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(caret.word().offset(), caret.word().length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Background.run(
                    getHyperlinkText(),
                    monitor -> caret.services().definitions(caret.file(), caret.offset()),
                    places -> places.stream()
                            .findFirst()
                            .ifPresentOrElse(Editors::open, () -> EditorCommands.hint("No source declares this")));
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return Caret.at(viewer, region.getOffset())
                .filter(caret -> caret.word().length() > 0)
                .map(caret -> new IHyperlink[] {new Jump(caret)})
                .orElse(null);
    }
}
