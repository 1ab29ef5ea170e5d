package org.rung.trace.ladder;

import org.rung.trace.Verdict;

/** The colours of a ladder, as {@code 0xRRGGBB}. */
public record Palette(
        int background,
        int panel,
        int selection,
        int rule,
        int text,
        int faint,
        int accent,
        Tone pass,
        Tone fail,
        Tone doubt) {
    public static final Palette LIGHT = new Palette(
            0xffffff,
            0xeef1f5,
            0xd3e5fb,
            0xaab3bf,
            0x1b2129,
            0x59636f,
            0x1c56a8,
            new Tone(0x14662f, 0xe2f4e6),
            new Tone(0xb3201b, 0xfce9e7),
            new Tone(0x7d5200, 0xfdf3d7));
    public static final Palette DARK = new Palette(
            0x1e2126,
            0x2d323a,
            0x26436b,
            0x5b6470,
            0xe4e8ee,
            0xa3adba,
            0x86b8ff,
            new Tone(0x74d68e, 0x1d3626),
            new Tone(0xff948c, 0x432423),
            new Tone(0xf0c560, 0x3d3419));

    public record Tone(int ink, int wash) {}

    Tone of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> pass;
            case FAIL, ERROR -> fail;
            case INCONCLUSIVE -> doubt;
            case NOT_SELECTED, NOT_APPLICABLE, NOT_RUN -> new Tone(faint, panel);
        };
    }
}
