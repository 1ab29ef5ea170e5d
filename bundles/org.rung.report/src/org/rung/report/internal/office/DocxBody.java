package org.rung.report.internal.office;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.rung.core.Markup;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Drawing;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.layout.Layout;
import org.rung.report.internal.layout.TableStrips;

/** Streams the blocks of a document as WordprocessingML. Every look comes from a style. */
final class DocxBody {
    private static final String DRAWING_ML = "http://schemas.openxmlformats.org/drawingml/2006/";
    private static final int EMU_A_POINT = 12700;
    private static final String PICTURE = """
            <w:r><w:drawing><wp:inline><wp:extent %3$s/><wp:docPr id="%1$s" name="Picture %1$s" descr="%2$s"/>\
            <a:graphic><a:graphicData uri="%4$spicture"><pic:pic><pic:nvPicPr><pic:cNvPr id="%1$s" name="Picture %1$s"/>\
            <pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="picture%1$s"/><a:stretch><a:fillRect/></a:stretch>\
            </pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext %3$s/></a:xfrm><a:prstGeom prst="rect"><a:avLst/>\
            </a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>""";

    private final Document document;
    private final StyleSheet styles;
    private final Writer out;
    private final List<Drawing.Piece> pictures = new ArrayList<>();
    private int bookmarks;

    DocxBody(Document document, StyleSheet styles, Writer out) {
        this.document = document;
        this.styles = styles;
        this.out = out;
    }

    /** Returns the pictures that the text refers to, by number from 1. */
    List<Drawing.Piece> write() throws IOException {
        out.write("<w:document xmlns:w=\"" + WordXml.NAMESPACE + "\" xmlns:r=\"" + DocxWriter.RELATION
                + "\" xmlns:wp=\"" + DRAWING_ML + "wordprocessingDrawing\" xmlns:a=\"" + DRAWING_ML
                + "main\" xmlns:pic=\"" + DRAWING_ML + "picture\"><w:body>\n");
        for (Block block : document.blocks()) {
            if (block instanceof Block.Paragraph paragraph) {
                paragraph(paragraph);
            } else if (block instanceof Block.Table table) {
                table(table);
            } else if (block instanceof Block.Figure figure) {
                figure(figure);
            } else if (block instanceof Block.Contents) {
                contents();
            } else {
                paragraph(Style.FP, Inline.PAGE_BREAK);
            }
        }
        out.write("<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/><w:pgSz w:w=\"" + Page.WIDTH
                + "\" w:h=\""
                + Page.HEIGHT + "\"/><w:pgMar w:top=\"" + Page.TOP + "\" w:right=\"" + Page.MARGIN + "\" w:bottom=\""
                + Page.MARGIN
                + "\" w:left=\"" + Page.MARGIN + "\" w:header=\"" + Page.HEADER
                + "\" w:footer=\"340\" w:gutter=\"0\"/><w:titlePg/>"
                + "</w:sectPr></w:body></w:document>");
        return pictures;
    }

    private void paragraph(Style style, String runs) throws IOException {
        out.write(Inline.paragraph(styles.identifier(style), runs));
    }

    /** A citation repeats the text of its bookmark, so that holds the label alone. */
    private void paragraph(Block.Paragraph paragraph) throws IOException {
        String text = Inline.of(paragraph.spans(), styles);
        paragraph(
                paragraph.style(),
                paragraph.label().isEmpty()
                        ? bookmarked(paragraph.anchor(), text)
                        : bookmarked(paragraph.anchor(), Inline.text(paragraph.label())) + Inline.TAB + text);
    }

    private String bookmarked(String anchor, String runs) {
        if (anchor.isEmpty()) {
            return runs;
        }
        bookmarks++;
        return "<w:bookmarkStart w:id=\"" + bookmarks + "\" w:name=\"" + anchor + "\"/>" + runs
                + "<w:bookmarkEnd w:id=\"" + bookmarks + "\"/>";
    }

    private void contents() throws IOException {
        Layout layout = new Layout(document);
        List<Block.Paragraph> headings = document.headings();
        for (int i = 0; i < headings.size(); i++) {
            Block.Paragraph heading = headings.get(i);
            String page = Inline.field(
                    "PAGEREF " + heading.anchor() + " \\h",
                    String.valueOf(layout.place(heading.anchor()).page()));
            String label = heading.label().isEmpty() ? "" : Inline.text(heading.label()) + Inline.TAB;
            paragraph(
                    heading.style().entry(),
                    (i == 0 ? Inline.fieldStart("TOC \\o \"1-9\" \\h \\u \\w") : "")
                            + Inline.link(heading.anchor(), label + Inline.text(heading.text()) + Inline.TAB + page)
                            + (i == headings.size() - 1 ? Inline.FIELD_END : ""));
        }
    }

    private void table(Block.Table table) throws IOException {
        out.write("<w:tbl><w:tblPr><w:tblStyle w:val=\"" + styles.identifier(StyleSheet.GRID) + "\"/><w:tblW w:w=\""
                + Page.TEXT_WIDTH
                + "\" w:type=\"dxa\"/><w:jc w:val=\"center\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>");
        for (int column = 0; column < table.columns().size(); column++) {
            out.write("<w:gridCol w:w=\"" + table.width(column) + "\"/>");
        }
        out.write("</w:tblGrid>");
        out.write(table.header()
                .map(row -> row(table, row, "<w:tblHeader/>", column -> Style.TAH))
                .orElse(""));
        for (int index = 0; index < table.rows().size(); index++) {
            int row = index;
            out.write(row(table, table.rows().get(row), "", column -> table.style(row, column)));
        }
        out.write("</w:tbl>");
        paragraph(Style.FP, "");
    }

    /** Word clips a row that may not split and is higher than a page. */
    private String row(Block.Table table, Block.Row row, String properties, IntFunction<Style> style) {
        StringBuilder cells = new StringBuilder();
        boolean high = false;
        for (int column = 0; column < row.cells().size(); column++) {
            List<Span> cell = row.cells().get(column);
            int width = table.width(row, column);
            high |= TableStrips.isHigh(cell, width);
            cells.append("<w:tc><w:tcPr><w:tcW w:w=\"" + width + "\" w:type=\"dxa\"/>"
                    + (row.cells().size() == 1
                            ? "<w:gridSpan w:val=\"" + table.columns().size() + "\"/>"
                            : "") + "</w:tcPr>"
                    + Inline.paragraph(styles.identifier(style.apply(column)), Inline.of(cell, styles)) + "</w:tc>");
        }
        return "<w:tr><w:trPr>" + (high ? "" : "<w:cantSplit/>") + properties + "</w:trPr>" + cells + "</w:tr>";
    }

    private void figure(Block.Figure figure) throws IOException {
        double emus = figure.drawing().scale() * EMU_A_POINT;
        List<Drawing.Piece> pieces = figure.drawing().pagePieces();
        for (int i = 0; i < pieces.size(); i++) {
            Drawing.Piece piece = pieces.get(i);
            pictures.add(piece);
            String size =
                    "cx=\"" + Math.round(piece.width() * emus) + "\" cy=\"" + Math.round(piece.height() * emus) + "\"";
            paragraph(
                    i == pieces.size() - 1 ? Style.FL : Style.FL_FREE,
                    PICTURE.formatted(pictures.size(), Markup.escape(figure.description()), size, DRAWING_ML));
        }
    }
}
