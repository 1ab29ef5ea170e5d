package org.rung.report.internal.html;

import static org.rung.core.Markup.escape;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Drawing;
import org.rung.report.internal.doc.Format;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;
import org.rung.trace.ladder.SvgCanvas;

/** Renders a document as one HTML file that needs no other. */
public final class HtmlWriter {
    private static final String PAGE_STYLE = """
            @page { size: A4; margin: 20mm }
            body { max-width: 482pt; margin: 3em auto; padding: 0 1em; color: #000; background: #fff; overflow-wrap: break-word }
            @media screen { body { zoom: 1.25 } hr { margin: 4em 0 2em; border: 0; border-top: 1px dashed #aaa } }
            @media print { body { margin: 0 } hr { break-after: page; border: 0 } }
            a { color: #15438c; text-decoration: none }
            table { border-collapse: collapse; table-layout: fixed; width: 100%; margin-bottom: 12pt }
            td, th { border: 1px solid #444; padding: 1.5pt 3.5pt; vertical-align: top }
            tr, svg { break-inside: avoid }
            svg { width: 100%; height: auto }
            .label { display: inline-block; box-sizing: border-box; padding-right: .5em; text-indent: 0 }
            """;

    private final Writer out;

    private HtmlWriter(Writer out) {
        this.out = out;
    }

    public static void write(Document document, OutputStream stream) throws IOException {
        Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        out.write("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n<title>"
                + escape(document.title()) + "</title>\n<style>\n" + PAGE_STYLE
                + Stream.of(Style.values()).map(HtmlWriter::rule).collect(Collectors.joining())
                + "</style></head><body>\n");
        HtmlWriter writer = new HtmlWriter(out);
        for (Block block : document.blocks()) {
            writer.block(block, document);
        }
        out.write("</body></html>\n");
        out.flush();
    }

    private static String rule(Style style) {
        Format format = style.format();
        String fallback =
                switch (format.family()) {
                    case SERIF -> "serif";
                    case SANS -> "sans-serif";
                    case MONO -> "monospace";
                };
        return "." + style + " { font: " + (format.has(Format.Trait.BOLD) ? "bold " : "") + format.size() + "pt/1.2 \""
                + format.family().officeName() + "\", " + fallback + "; white-space: pre-wrap; text-align: "
                + format.alignment().name().toLowerCase(Locale.ROOT) + "; margin: "
                + points(format.spacing().before()) + " 0 "
                + points(format.spacing().after()) + "; padding-left: " + points(format.left()) + "; text-indent: "
                + points(-format.hanging())
                + format.traits().stream().sorted().map(HtmlWriter::declaration).collect(Collectors.joining()) + " }\n"
                + (format.hanging() == 0
                        ? ""
                        : "." + style + " .label { min-width: " + points(format.hanging()) + " }\n");
    }

    private static String declaration(Format.Trait trait) {
        return switch (trait) {
            case BOLD -> "";
            case KEEP_WITH_NEXT -> "; break-after: avoid";
            case NEW_PAGE -> "; break-before: page";
            case RULE_ABOVE -> "; border-top: 1.5pt solid; padding-top: 3pt";
            case RULE_BELOW -> "; border-bottom: 1.5pt solid; padding-bottom: 3pt";
        };
    }

    private static String points(int twips) {
        return Page.points(twips) + "pt";
    }

    private void block(Block block, Document document) throws IOException {
        if (block instanceof Block.Paragraph paragraph) {
            paragraph(paragraph);
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Figure figure) {
            figure(figure);
        } else if (block instanceof Block.Contents) {
            out.write("<nav>\n");
            for (Block.Paragraph heading : document.headings()) {
                paragraph(new Block.Paragraph(
                        heading.style().entry(),
                        heading.label(),
                        List.of(Span.link(heading.text(), heading.anchor())),
                        ""));
            }
            out.write("</nav>\n");
        } else {
            out.write("<hr/>\n");
        }
    }

    private void paragraph(Block.Paragraph paragraph) throws IOException {
        Style style = paragraph.style();
        String tag = style.outlineLevel() == 0 ? "p" : "h" + (style == Style.ANNEX ? 1 : style.outlineLevel());
        out.write("<" + tag + " class=\"" + style + "\""
                + (paragraph.anchor().isEmpty() ? "" : " id=\"" + paragraph.anchor() + "\"") + ">"
                + (paragraph.label().isEmpty() ? "" : "<span class=\"label\">" + escape(paragraph.label()) + " </span>")
                + spans(paragraph.spans()) + "</" + tag + ">\n");
    }

    private static String spans(List<Span> spans) {
        return spans.stream()
                .map(span -> switch (span.kind()) {
                    case PLAIN -> escape(span.text());
                    case STRONG -> "<b>" + escape(span.text()) + "</b>";
                    case LINK, CITATION -> "<a href=\"#" + span.target() + "\">" + escape(span.text()) + "</a>";
                })
                .collect(Collectors.joining());
    }

    private void table(Block.Table table) throws IOException {
        out.write("<table><colgroup>");
        for (int column = 0; column < table.columns().size(); column++) {
            out.write("<col style=\"width: " + 100 * table.width(column) / Page.TEXT_WIDTH + "%\"/>");
        }
        out.write("</colgroup>\n");
        out.write(table.header()
                .map(row -> "<thead>" + row(table, row, "th", column -> Style.TAH) + "</thead>")
                .orElse(""));
        out.write("<tbody>\n");
        for (int index = 0; index < table.rows().size(); index++) {
            int row = index;
            out.write(row(table, table.rows().get(row), "td", column -> table.style(row, column)));
        }
        out.write("</tbody></table>\n");
    }

    private static String row(Block.Table table, Block.Row row, String tag, IntFunction<Style> style) {
        String span = row.cells().size() == 1 ? " colspan=\"" + table.columns().size() + "\"" : "";
        return IntStream.range(0, row.cells().size())
                .mapToObj(column -> "<" + tag + span + "><div class=\"" + style.apply(column) + "\">"
                        + spans(row.cells().get(column)) + "</div></" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private void figure(Block.Figure figure) throws IOException {
        Drawing drawing = figure.drawing();
        for (Drawing.Piece piece : drawing.pagePieces()) {
            SvgCanvas canvas = new SvgCanvas(piece.width(), piece.height(), figure.description());
            piece.painter().accept(canvas);
            out.write("<div style=\"margin: 6pt auto; max-width: " + Math.round(piece.width() * drawing.scale())
                    + "pt\">" + canvas.finish() + "</div>\n");
        }
    }
}
