package org.rung.report.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.office.WordXml;
import org.rung.report.internal.office.Zips;

/** Reads the paragraphs of a .docx as they stand with all tracked changes accepted. */
public final class WordLines implements Consumer<XMLStreamReader> {
    private static final Pattern HEADING = Pattern.compile("heading ?([1-9])");
    /** What is no part of the text: deletions, earlier formatting, tab stops, and second copies of drawings. */
    private static final Set<String> HIDDEN = Set.of("del", "moveFrom", "pPrChange", "tabs", "Fallback");

    private final Path file;
    private final Map<String, String> styleNames = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private String style = "";
    private boolean inText;
    private int hidden;
    private int rows;
    private int paragraphs;

    private WordLines(Path file) {
        this.file = file;
    }

    public static List<Line> read(Path file) {
        byte[] body = Zips.part(file, "word/document.xml").orElseThrow(() -> Zips.notWord(file));
        return of(file, body, Zips.part(file, "word/styles.xml"));
    }

    static List<Line> of(Path file, byte[] body, Optional<byte[]> styles) {
        WordLines reader = new WordLines(file);
        styles.ifPresent(part -> WordXml.walk(file, part, reader::learnStyle));
        reader.style = "";
        WordXml.walk(file, body, reader);
        return reader.lines;
    }

    private void learnStyle(XMLStreamReader xml) {
        if (xml.isStartElement() && xml.getLocalName().equals("style")) {
            style = WordXml.attribute(xml, "styleId");
        } else if (xml.isStartElement() && xml.getLocalName().equals("name")) {
            styleNames.put(style, WordXml.attribute(xml, "val"));
        }
    }

    @Override
    public void accept(XMLStreamReader xml) {
        if (xml.isStartElement() && (hidden > 0 || HIDDEN.contains(xml.getLocalName()))) {
            hidden++;
        } else if (hidden > 0) {
            hidden -= xml.isEndElement() ? 1 : 0;
        } else if (xml.isStartElement()) {
            start(xml);
        } else if (xml.isEndElement()) {
            end(xml.getLocalName());
        } else if (inText && xml.isCharacters()) {
            text.append(xml.getText());
        }
    }

    private void start(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "t" -> inText = true;
            case "tab" -> text.append('\t');
            case "br", "cr" -> text.append(' ');
            case "noBreakHyphen" -> text.append('-');
            case "pStyle" -> style = WordXml.attribute(xml, "val");
            case "tr" -> rows++;
            default -> {}
        }
    }

    private void end(String element) {
        inText = false;
        if (element.equals("tr")) {
            rows--;
            flush(0, Line.Role.TABLE_ROW);
        } else if (rows > 0) {
            text.append(element.equals("tc") ? "\t" : element.equals("p") ? " " : "");
        } else if (element.equals("p")) {
            String name = styleNames.getOrDefault(style, style).toLowerCase(Locale.ROOT);
            Matcher heading = HEADING.matcher(name);
            flush(heading.matches() ? Integer.parseInt(heading.group(1)) : name.equals("h6") ? 6 : 0, role(name));
        }
    }

    private static Line.Role role(String styleName) {
        if (styleName.equalsIgnoreCase(Style.PURPOSE.officeName())) {
            return Line.Role.IDENTIFIER;
        }
        return styleName.startsWith("toc") ? Line.Role.FURNITURE : Line.Role.PARAGRAPH;
    }

    private void flush(int level, Line.Role role) {
        String line = Line.tidy(text.toString());
        paragraphs++;
        if (!line.isEmpty()) {
            lines.add(new Line(paragraphs, line, level, role));
            Line.requireFew(file, lines.size());
        }
        text.setLength(0);
        style = "";
    }
}
