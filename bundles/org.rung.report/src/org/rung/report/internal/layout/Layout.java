package org.rung.report.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.layout.Strip.Flow;

/** A document cut into pages. PDF prints them, and Word's contents start out with their numbers. */
public final class Layout {
    private static final double HEIGHT = Page.points(Page.TEXT_HEIGHT);

    /** Pages count from 1, and {@code top} is in points below the top margin. */
    public record Place(int page, double top) {}

    public record Placed(double top, Strip strip) {}

    private final List<List<Placed>> pages = new ArrayList<>();
    private final Map<String, Place> anchors = new HashMap<>();
    private double bottom;
    private double gap;

    public Layout(Document document) {
        newPage();
        List<Strip> strips = Strips.of(document);
        int chainEnd = 0;
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            if (i >= chainEnd) {
                chainEnd = chainEnd(strips, i);
                if (strip.flow() == Flow.NEW_PAGE || !fits(strips.subList(i, chainEnd))) {
                    turnPage(strip);
                }
            } else if (!fits(List.of(strip))) {
                turnPage(strip);
            }
            place(strip);
        }
    }

    public List<List<Placed>> pages() {
        return pages;
    }

    public Place place(String anchor) {
        return Objects.requireNonNull(anchors.get(anchor), anchor);
    }

    /** What is left of the last page, in points. */
    public double room() {
        return HEIGHT - bottom - gap;
    }

    private void place(Strip strip) {
        double top = bottom + Math.max(gap, strip.before());
        pages.get(pages.size() - 1).add(new Placed(top, strip));
        anchors.put(strip.anchor(), new Place(pages.size(), top));
        bottom = top + strip.height();
        gap = strip.after();
    }

    /** The index after the strips that must share a page with this one. */
    private static int chainEnd(List<Strip> strips, int start) {
        int end = start + 1;
        while (end < strips.size()
                && strips.get(end - 1).flow() != Flow.FREE
                && strips.get(end).flow() != Flow.NEW_PAGE) {
            end++;
        }
        return end;
    }

    /** The blank line after a table is dropped at the foot of a page, or it could make a page of its own. */
    private boolean fits(List<Strip> chain) {
        double end = bottom;
        double space = gap;
        for (Strip strip : chain) {
            end += Math.max(space, strip.before()) + (strip.marks().isEmpty() ? 0 : strip.height());
            space = strip.after();
        }
        return end <= HEIGHT;
    }

    private void turnPage(Strip first) {
        if (bottom > 0) {
            newPage();
            first.header().ifPresent(this::place);
        }
    }

    private void newPage() {
        pages.add(new ArrayList<>());
        bottom = 0;
        gap = 0;
    }
}
