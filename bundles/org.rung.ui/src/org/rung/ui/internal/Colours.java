package org.rung.ui.internal;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.rung.trace.ladder.Palette;

/** Colours that suit the theme, which is told from the background that they are to stand on. */
public final class Colours {
    private Colours() {}

    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }

    public static Palette palette(Control control) {
        return isDark(control) ? Palette.DARK : Palette.LIGHT;
    }

    public static Color of(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    public static StyledString.Styler ink(int rgb) {
        return new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                style.foreground = of(rgb);
            }
        };
    }
}
