package org.rung.report.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.layout.Face;
import org.rung.report.internal.layout.Layout;
import org.rung.report.internal.layout.Mark;
import org.rung.trace.ladder.Canvas;

/** Prints a document's layout, with links, bookmarks and embedded fonts. */
public final class PdfWriter {
    private static final int BLACK = 0;
    private static final float HEIGHT = (float) Page.points(Page.HEIGHT);
    private static final double TEXT_WIDTH = Page.points(Page.TEXT_WIDTH);

    private final Document document;
    private final PDDocument pdf;
    private final Layout layout;
    private final List<PDPage> pages = new ArrayList<>();
    private final Map<Face, PDFont> fonts = new EnumMap<>(Face.class);

    private PdfWriter(Document document, PDDocument pdf) {
        this.document = document;
        this.pdf = pdf;
        this.layout = new Layout(document);
    }

    public static void write(Document document, OutputStream out) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            new PdfWriter(document, pdf).print();
            pdf.getDocumentInformation().setTitle(document.title());
            pdf.getDocumentInformation().setAuthor(document.author());
            pdf.getDocumentInformation().setCreator("Rung");
            pdf.getDocumentCatalog().setLanguage("en-GB");
            // Left alone, PDFBox takes the identifier from the clock.
            pdf.setDocumentId(0L);
            pdf.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private void print() throws IOException {
        layout.pages().forEach(each -> pages.add(new PDPage(new PDRectangle((float) Page.points(Page.WIDTH), HEIGHT))));
        for (int index = 0; index < pages.size(); index++) {
            PDPage page = pages.get(index);
            pdf.addPage(page);
            List<PDAnnotation> links = new ArrayList<>();
            try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                PdfCanvas sheet = new PdfCanvas(content, this::font, Page.points(Page.MARGIN), HEIGHT, 1);
                if (index > 0) {
                    header(sheet, index + 1);
                }
                for (Layout.Placed placed : layout.pages().get(index)) {
                    PdfCanvas canvas = sheet.at(0, Page.points(Page.TOP) + placed.top(), 1);
                    placed.strip().marks().forEach(mark -> paint(mark, canvas, links));
                }
            }
            page.setAnnotations(links);
        }
        bookmarks();
    }

    private void header(PdfCanvas sheet, int number) {
        Canvas.Font font = new Canvas.Font(Style.HEADER.format().size(), true);
        double baseline = Page.points(Page.HEADER) + font.size();
        sheet.text(document.header(), 0, baseline, Canvas.Anchor.START, font, BLACK);
        sheet.text(String.valueOf(number), TEXT_WIDTH, baseline, Canvas.Anchor.END, font, BLACK);
    }

    private void paint(Mark mark, PdfCanvas canvas, List<PDAnnotation> links) {
        if (mark instanceof Mark.Text text) {
            canvas.text(text, BLACK);
            if (!text.target().isEmpty()) {
                links.add(link(text, canvas));
            }
        } else if (mark instanceof Mark.Leader leader) {
            paint(dotsAndPage(leader.after()), canvas, links);
        } else if (mark instanceof Mark.Rule rule) {
            canvas.line(rule.x1(), rule.y1(), rule.x2(), rule.y2(), new Canvas.Pen(BLACK, rule.weight(), false));
        } else if (mark instanceof Mark.Picture picture) {
            picture.piece().painter().accept(canvas.at(picture.x(), 0, picture.scale()));
        }
    }

    private Mark.Text dotsAndPage(Mark.Text entry) {
        Face face = entry.face();
        String number = " " + layout.place(entry.target()).page();
        double room = (TEXT_WIDTH - entry.x() - entry.width()) / entry.size() - face.width(number + " ");
        String text = ".".repeat(Math.max(0, (int) (room / face.width('.')))) + number;
        return new Mark.Text(
                TEXT_WIDTH - face.width(text) * entry.size(),
                entry.baseline(),
                text,
                face,
                entry.size(),
                entry.target());
    }

    private PDAnnotationLink link(Mark.Text text, PdfCanvas canvas) {
        PDAnnotationLink link = new PDAnnotationLink();
        link.setRectangle(new PDRectangle(
                canvas.x(text.x()), canvas.y(text.baseline() + text.size() / 5), (float) text.width(), (float)
                        text.size()));
        link.setBorder(new COSArray(List.of(COSInteger.ZERO, COSInteger.ZERO, COSInteger.ZERO)));
        link.setDestination(destination(text.target()));
        return link;
    }

    private PDPageXYZDestination destination(String anchor) {
        Layout.Place place = layout.place(anchor);
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(pages.get(place.page() - 1));
        destination.setTop((int) Math.ceil(HEIGHT - Page.points(Page.TOP) - place.top()));
        return destination;
    }

    private void bookmarks() {
        PDDocumentOutline outline = new PDDocumentOutline();
        List<PDOutlineNode> open = new ArrayList<>(List.of(outline));
        for (Block.Paragraph heading : document.headings()) {
            int level = heading.style() == Style.ANNEX
                    ? 1
                    : Math.min(heading.style().outlineLevel(), open.size());
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle((heading.label() + " " + heading.text()).strip());
            item.setDestination(destination(heading.anchor()));
            open.subList(level, open.size()).clear();
            open.get(level - 1).addLast(item);
            open.add(item);
        }
        pdf.getDocumentCatalog().setDocumentOutline(outline);
    }

    private PDFont font(Face face) {
        return fonts.computeIfAbsent(face, needed -> {
            try {
                return PDType0Font.load(pdf, needed.open(), true);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }
}
