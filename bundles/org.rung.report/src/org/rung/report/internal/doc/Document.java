package org.rung.report.internal.doc;

import java.util.List;

/**
 * What every format renders. The cover is the first page, which has no running header.
 *
 * @param header the running header, beside the page number
 */
public record Document(String title, String author, String header, List<Block> blocks) {
    /** The headings that the contents list. */
    public List<Block.Paragraph> headings() {
        return blocks.stream()
                .filter(Block.Paragraph.class::isInstance)
                .map(Block.Paragraph.class::cast)
                .filter(paragraph -> paragraph.style().outlineLevel() > 0)
                .toList();
    }
}
