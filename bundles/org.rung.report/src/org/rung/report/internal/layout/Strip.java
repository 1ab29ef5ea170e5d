package org.rung.report.internal.layout;

import java.util.List;
import java.util.Optional;

/**
 * The least that a page holds: a line, a table row or a piece of a figure. Lengths are in points.
 *
 * @param before the least gap above it
 * @param after the least gap below it
 * @param header the table header to repeat if a page begins with this strip
 */
public record Strip(
        double height,
        double before,
        double after,
        Flow flow,
        String anchor,
        List<Mark> marks,
        Optional<Strip> header) {
    public enum Flow {
        FREE,
        KEEP_WITH_NEXT,
        /** It starts a page, and keeps the next strip with it. */
        NEW_PAGE;

        static Flow keeping(boolean kept) {
            return kept ? KEEP_WITH_NEXT : FREE;
        }
    }

    static Strip blank(double height, Flow flow) {
        return new Strip(height, 0, 0, flow, "", List.of(), Optional.empty());
    }
}
