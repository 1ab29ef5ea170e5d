package org.rung.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.rung.lang.services.Category;
import org.rung.lang.services.Colour;
import org.rung.lang.services.TextServices;
import org.rung.ui.internal.Colours;
import org.rung.ui.internal.Latest;

/** Colours a source by its syntax. It parses off the UI thread; until then, what is typed has the colour of its neighbours. */
public final class Colouring implements IPresentationReconciler, ITextListener {
    private static final long PAUSE_MILLIS = 15;

    private record Look(int light, int dark, int style) {}

    private final Latest<List<Colour>> parser = new Latest<>("Colour a source", parsed -> {
        colours = parsed;
        present();
    });
    private ITextViewer viewer;
    private IDocument coloured;
    private List<Colour> colours = List.of();

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.addTextListener(this);
        parse();
    }

    @Override
    public void uninstall() {
        viewer.removeTextListener(this);
        parser.cancel();
    }

    @Override
    public void textChanged(TextEvent event) {
        if (event.getDocumentEvent() != null || viewer.getDocument() != coloured) {
            parse();
        } else if (event.getViewerRedrawState() && !parser.isBusy()) {
            present();
        }
    }

    private void parse() {
        coloured = viewer.getDocument();
        if (coloured != null) {
            String text = coloured.get();
            parser.request(PAUSE_MILLIS, monitor -> TextServices.colours(text));
        }
    }

    private void present() {
        if (coloured == null || coloured.getLength() == 0 || viewer.getTextWidget() == null) {
            return;
        }
        boolean dark = Colours.isDark(viewer.getTextWidget());
        TextPresentation presentation = new TextPresentation(new Region(0, coloured.getLength()), colours.size() + 1);
        presentation.setDefaultStyleRange(new StyleRange(0, coloured.getLength(), null, null));
        for (Colour colour : colours) {
            lookOf(colour.category())
                    .filter(look -> colour.span().end() <= coloured.getLength())
                    .ifPresent(look -> presentation.addStyleRange(new StyleRange(
                            colour.span().offset(),
                            colour.span().length(),
                            Colours.of(dark ? look.dark() : look.light()),
                            null,
                            look.style())));
        }
        viewer.changeTextPresentation(presentation, false);
    }

    private static Optional<Look> lookOf(Category category) {
        return Optional.ofNullable(
                switch (category) {
                    case KEYWORD -> new Look(0x7a2a8f, 0xd49cf0, SWT.NORMAL);
                    case COMMENT -> new Look(0x66707c, 0x939daa, SWT.ITALIC);
                    case TEXT -> new Look(0x2b6b3a, 0x9ad3a4, SWT.NORMAL);
                    case NUMBER, VALUE -> new Look(0x9a4a00, 0xf0b36e, SWT.NORMAL);
                    case UNIT, GROUP, PURPOSE -> new Look(0x1b2129, 0xf2f5f9, SWT.BOLD);
                    case MESSAGE -> new Look(0x1c56a8, 0x86b8ff, SWT.BOLD);
                    case FIELD, ITEM -> new Look(0x1c56a8, 0x9fc6ff, SWT.NORMAL);
                    case PARTY, STATE -> new Look(0x00696e, 0x62d2d4, SWT.BOLD);
                    case OPERATION -> new Look(0x00696e, 0x62d2d4, SWT.NORMAL);
                    case VARIABLE, TEMPLATE -> null;
                });
    }

    @Override
    public IPresentationDamager getDamager(String contentType) {
        return null;
    }

    @Override
    public IPresentationRepairer getRepairer(String contentType) {
        return null;
    }
}
