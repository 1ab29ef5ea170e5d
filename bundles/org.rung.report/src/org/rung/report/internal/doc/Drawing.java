package org.rung.report.internal.doc;

import java.util.List;
import java.util.function.Consumer;
import org.rung.trace.ladder.Canvas;

/** A picture that can be cut into pieces, one for each page. Its units are about a pixel. */
public interface Drawing {
    record Piece(int width, long height, Consumer<Canvas> painter) {}

    int width();

    List<Piece> pieces(double mostHeight);

    /** Points for each unit. */
    default double scale() {
        return Math.min(0.75, Page.points(Page.TEXT_WIDTH) / width());
    }

    /** Pieces that leave room on their page for a heading and a few lines. */
    default List<Piece> pagePieces() {
        return pieces(Page.points(Page.TEXT_HEIGHT) * 0.86 / scale());
    }
}
