package org.rung.ui.internal.ladder;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.rung.trace.ladder.Canvas;

/** The system's font in the sizes that a ladder's layout assumes, whatever the screen's resolution and text scaling. */
final class Fonts {
    /** A font and how far its baseline lies below the top of a text. */
    record Face(Font font, int ascent) {}

    /** Hinting rounds the widths of letters and digits differently, so both are measured. */
    private static final String SAMPLE = "cause.value: expected 16 (normal call clearing), received 31";

    private static final int SMALLEST_POINTS = 4;

    private final Control owner;
    private final ResourceManager resources;
    private final Map<Canvas.Font, Face> faces = new HashMap<>();

    Fonts(Control owner) {
        this.owner = owner;
        resources = new LocalResourceManager(JFaceResources.getResources(), owner);
    }

    Face of(Canvas.Font wanted) {
        return faces.computeIfAbsent(wanted, this::largestThatFits);
    }

    private Face largestThatFits(Canvas.Font wanted) {
        double room = wanted.widthOf(SAMPLE);
        FontDescriptor system =
                JFaceResources.getDefaultFontDescriptor().setStyle(wanted.bold() ? SWT.BOLD : SWT.NORMAL);
        GC measure = new GC(owner.getDisplay());
        try {
            int points = wanted.size() + 1;
            do {
                measure.setFont(resources.create(system.setHeight(--points)));
            } while (points > SMALLEST_POINTS && measure.stringExtent(SAMPLE).x > room);
            return new Face(measure.getFont(), measure.getFontMetrics().getAscent());
        } finally {
            measure.dispose();
        }
    }
}
