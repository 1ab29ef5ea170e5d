package org.rung.report.internal.office;

import static org.rung.core.Markup.escape;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipOutputStream;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.doc.Drawing;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Style;

/** Packs a document as a Word file. The text is streamed: a tree of it would cost far more time and memory. */
public final class DocxWriter {
    static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.";
    private static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private final ZipOutputStream zip;
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();

    private DocxWriter(ZipOutputStream zip) {
        this.zip = zip;
    }

    public static void write(Document document, Optional<Template> template, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            new DocxWriter(zip).pack(document, template);
        }
    }

    private void pack(Document document, Optional<Template> template) throws IOException {
        StyleSheet styles = new StyleSheet(template);
        Optional<byte[]> theme = template.flatMap(Template::theme);
        declare("document", "wordprocessingml.document.main");
        List<String> parts = List.of("styles", "settings", "header");
        for (String part : parts) {
            declare(part, "wordprocessingml." + part);
            relations.append(relation(part, RELATION + "/" + part, part + ".xml"));
        }
        if (theme.isPresent()) {
            declare("theme/theme1", "theme");
            relations.append(relation("theme", RELATION + "/theme", "theme/theme1.xml"));
        }
        envelope(document);
        body(document, styles);
        xml("word/styles.xml", styles.xml());
        xml(
                "word/settings.xml",
                wordPart(
                        "settings",
                        "<w:defaultTabStop w:val=\"" + Page.TAB + "\"/><w:updateFields w:val=\"true\"/>"
                                + "<w:compat><w:compatSetting w:name=\"compatibilityMode\""
                                + " w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>"));
        xml(
                "word/header.xml",
                wordPart(
                        "hdr",
                        Inline.paragraph(
                                styles.identifier(Style.HEADER),
                                Inline.text(document.header()) + Inline.TAB + Inline.field("PAGE", "2"))));
        if (theme.isPresent()) {
            Zips.put(zip, "word/theme/theme1.xml", theme.get());
        }
        xml("word/_rels/document.xml.rels", relationships(relations.toString()));
    }

    private void envelope(Document document) throws IOException {
        xml(
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE + "content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/><Default Extension=\"emf\""
                        + " ContentType=\"image/x-emf\"/>"
                        + "<Override PartName=\"/docProps/core.xml\""
                        + " ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/>"
                        + types + "</Types>");
        xml(
                "_rels/.rels",
                relationships(relation("document", RELATION + "/officeDocument", "word/document.xml")
                        + relation("core", PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml")));
        xml(
                "docProps/core.xml",
                "<cp:coreProperties xmlns:cp=\"" + PACKAGE + "metadata/core-properties\""
                        + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>" + escape(document.title())
                        + "</dc:title><dc:creator>"
                        + escape(document.author()) + "</dc:creator></cp:coreProperties>");
    }

    private void body(Document document, StyleSheet styles) throws IOException {
        Zips.begin(zip, "word/document.xml");
        Writer text = new OutputStreamWriter(zip, StandardCharsets.UTF_8);
        text.write(PROLOG);
        List<Drawing.Piece> pictures = new DocxBody(document, styles, text).write();
        text.flush();
        for (int number = 1; number <= pictures.size(); number++) {
            String name = "media/image" + number + ".emf";
            Zips.put(zip, "word/" + name, EmfCanvas.picture(pictures.get(number - 1)));
            relations.append(relation("picture" + number, RELATION + "/image", name));
        }
    }

    private void declare(String part, String type) {
        types.append("<Override PartName=\"/word/" + part + ".xml\" ContentType=\"" + OFFICE_TYPE + type + "+xml\"/>");
    }

    private static String wordPart(String root, String content) {
        return "<w:" + root + " xmlns:w=\"" + WordXml.NAMESPACE + "\">" + content + "</w:" + root + ">";
    }

    private static String relationships(String content) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + content + "</Relationships>";
    }

    private static String relation(String identifier, String type, String target) {
        return "<Relationship Id=\"" + identifier + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
    }

    private void xml(String name, String content) throws IOException {
        Zips.put(zip, name, (PROLOG + content).getBytes(StandardCharsets.UTF_8));
    }
}
