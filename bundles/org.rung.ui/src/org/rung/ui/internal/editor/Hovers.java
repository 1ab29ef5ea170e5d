package org.rung.ui.internal.editor;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.rung.lang.services.Span;
import org.rung.trace.ladder.Palette;
import org.rung.ui.internal.Colours;

/** Says what the word under the mouse means, as plain text under a bold heading. The editor asks off the UI thread. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final int COLUMNS = 90;

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Span word = Caret.at(viewer, offset).map(Caret::word).orElse(new Span(offset, 0));
        return new Region(word.offset(), word.length());
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return Caret.at(viewer, region.getOffset())
                .flatMap(caret -> caret.services().hover(caret.file(), caret.offset()))
                .map(hover -> Stream.concat(Stream.of(hover.heading()), hover.details().stream())
                        .map(Hovers::wrapped)
                        .collect(Collectors.joining("\n")))
                .orElse(null);
    }

    private static String wrapped(String paragraph) {
        return paragraph.replaceAll("(?m)(?=.{" + (COLUMNS + 1) + "})(.{1," + COLUMNS + "}) ", "$1\n");
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return (String) getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> {
            DefaultInformationControl control =
                    new DefaultInformationControl(shell, (display, text, presentation, width, height) -> {
                        presentation.addStyleRange(new StyleRange(
                                0, text.lines().findFirst().orElse("").length(), null, null, SWT.BOLD));
                        return text;
                    });
            Palette palette = Colours.palette(shell);
            control.setBackgroundColor(Colours.of(palette.selection()));
            control.setForegroundColor(Colours.of(palette.text()));
            return control;
        };
    }
}
