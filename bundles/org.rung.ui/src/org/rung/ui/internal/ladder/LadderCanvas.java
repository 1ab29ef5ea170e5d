package org.rung.ui.internal.ladder;

import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.rung.trace.Deviation;
import org.rung.trace.ladder.Ladder;
import org.rung.trace.ladder.Palette;
import org.rung.trace.ladder.Row;
import org.rung.ui.internal.Colours;
import org.rung.ui.internal.editor.Editors;

/** Shows a ladder of any length by painting only the rows in sight. It scrolls, zooms and selects by mouse and by keys. */
public final class LadderCanvas {
    private static final double ZOOM_STEP = 1.15;
    private static final double SMALLEST = 0.4;
    private static final double LARGEST = 4;
    private static final double SMALLEST_FIT = 0.7;
    private static final int LINE = 28;
    private static final int FOOT = 16;

    private final Canvas canvas;
    private final Fonts fonts;
    private Ladder ladder = new Ladder();
    private String placeholder = "";
    private OptionalDouble chosenZoom = OptionalDouble.empty();
    private long scroll;
    private int selected = -1;
    private Runnable selectionListener = () -> {};
    private Runnable scrollListener = () -> {};

    public LadderCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        fonts = new Fonts(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> refresh());
        canvas.addListener(SWT.MouseDown, this::pressed);
        canvas.addListener(SWT.MouseDoubleClick, event -> openSource());
        canvas.addListener(SWT.MouseWheel, this::wheeled);
        canvas.addListener(SWT.KeyDown, this::typed);
        canvas.addTraverseListener(event ->
                event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.getVerticalBar()
                .addListener(
                        SWT.Selection,
                        event -> scrollByHand(canvas.getVerticalBar().getSelection()));
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                        selected < 0 ? "Ladder" : ladder.rows().get(selected).text()));
    }

    public Control control() {
        return canvas;
    }

    public Ladder ladder() {
        return ladder;
    }

    /** Keeps the scroll position. */
    public void show(Ladder shown, int selection) {
        ladder = shown;
        selected = selection;
        refresh();
    }

    /** What stands in place of a ladder without rows. */
    public void setPlaceholder(String text) {
        placeholder = text;
        canvas.redraw();
    }

    /** {@code scrolled} hears of what the user does, not of {@link #scrollTo}. */
    void listen(Runnable selectionChanged, Runnable scrolled) {
        selectionListener = selectionChanged;
        scrollListener = scrolled;
    }

    /** -1 if no row is selected. */
    int selected() {
        return selected;
    }

    void select(int row) {
        if (ladder.rows().isEmpty()) {
            return;
        }
        selected = Math.max(0, Math.min(row, ladder.rows().size() - 1));
        scrollTo(Math.min(ladder.top(selected), Math.max(scroll, ladder.top(selected + 1) - rowsHeight())));
        canvas.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        selectionListener.run();
    }

    /** Selects a row, with what led to it in sight. */
    void jumpTo(int row) {
        scrollTo(ladder.top(row) - (ladder.rows().get(row) instanceof Row.Heading ? 0 : rowsHeight() / 3));
        select(row);
    }

    public void scrollTo(long position) {
        scroll = position;
        refresh();
    }

    boolean isAtEnd() {
        return scroll >= lastScroll();
    }

    /** In steps; 0 goes back to fitting the width. */
    void zoom(int steps) {
        chosenZoom = steps == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.max(SMALLEST, Math.min(LARGEST, zoom() * Math.pow(ZOOM_STEP, steps))));
        refresh();
    }

    private double zoom() {
        return chosenZoom.orElse(
                Math.max(SMALLEST_FIT, Math.min(1, canvas.getClientArea().width / (double) ladder.width())));
    }

    private int rowsHeight() {
        return Math.max(1, (int) (canvas.getClientArea().height / zoom()) - Ladder.HEADER);
    }

    private long lastScroll() {
        return Math.max(0, ladder.height() + FOOT - rowsHeight());
    }

    /** Catches up with a ladder that has grown. */
    void refresh() {
        scroll = Math.max(0, Math.min(scroll, lastScroll()));
        int page = rowsHeight();
        canvas.getVerticalBar()
                .setValues((int) scroll, 0, (int) Math.min(Integer.MAX_VALUE, lastScroll() + page), page, LINE, page);
        int width = Math.max(1, canvas.getClientArea().width);
        ScrollBar across = canvas.getHorizontalBar();
        int needed = (int) (ladder.width() * zoom());
        across.setValues(needed > width ? across.getSelection() : 0, 0, Math.max(width, needed), width, LINE, width);
        across.setVisible(needed > width);
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        Palette palette = Colours.palette(canvas.getParent());
        gc.setBackground(Colours.of(palette.background()));
        gc.fillRectangle(area);
        if (ladder.rows().isEmpty()) {
            gc.setForeground(Colours.of(palette.faint()));
            Point size = gc.textExtent(placeholder);
            gc.drawText(placeholder, Math.max(0, area.width - size.x) / 2, (area.height - size.y) / 3, true);
            return;
        }
        float zoom = (float) zoom();
        int left = Math.max(0, area.width - (int) (ladder.width() * zoom)) / 2
                - canvas.getHorizontalBar().getSelection();
        Transform view = new Transform(gc.getDevice(), zoom, 0, 0, zoom, left, 0);
        try {
            gc.setAntialias(SWT.ON);
            gc.setTransform(view);
            ladder.paint(new GcCanvas(gc, fonts), palette, scroll, rowsHeight() + Ladder.HEADER + 1, selected);
        } finally {
            gc.setTransform(null);
            view.dispose();
        }
    }

    private void scrollByHand(long position) {
        scrollTo(position);
        scrollListener.run();
    }

    private void pressed(Event event) {
        canvas.setFocus();
        int below = (int) (event.y / zoom()) - Ladder.HEADER;
        if (below >= 0) {
            ladder.rowAt(scroll + below).ifPresent(this::select);
        }
    }

    private void wheeled(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
            event.doit = false;
            zoom(Integer.signum(event.count));
        }
    }

    private void typed(Event event) {
        int from = selected >= 0 ? selected : ladder.rowAt(scroll).orElse(0) - 1;
        switch (event.keyCode) {
            case SWT.ARROW_DOWN -> select(from + 1);
            case SWT.ARROW_UP -> select(from - 1);
            case SWT.PAGE_DOWN ->
                select(ladder.rowAt(ladder.top(Math.max(0, from)) + rowsHeight())
                        .orElse(Integer.MAX_VALUE));
            case SWT.PAGE_UP ->
                select(ladder.rowAt(ladder.top(Math.max(0, from)) - rowsHeight())
                        .orElse(0));
            case SWT.HOME -> select(0);
            case SWT.END -> select(Integer.MAX_VALUE);
            case SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> {
                ScrollBar across = canvas.getHorizontalBar();
                across.setSelection(across.getSelection() + (event.keyCode == SWT.ARROW_LEFT ? -LINE : LINE));
                canvas.redraw();
            }
            case SWT.CR, SWT.KEYPAD_CR -> openSource();
            default -> zoomByKey(event.character);
        }
    }

    private void zoomByKey(char key) {
        if (key == '+' || key == '=' || key == '-' || key == '0') {
            zoom(key == '0' ? 0 : key == '-' ? -1 : 1);
        }
    }

    void openSource() {
        if (selected >= 0) {
            ladder.rows()
                    .get(selected)
                    .source()
                    .or(() -> ladder.deviationAt(selected).flatMap(Deviation::source))
                    .ifPresent(Editors::open);
        }
    }
}
