package org.rung.report.internal.office;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rung.core.InputException;

/** Walks the XML of a user's Word file. A document type, and with it every entity, is refused. */
public final class WordXml {
    public static final String NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final int DEEPEST = 200;

    private WordXml() {}

    /** Shows the visitor each event of a part. */
    public static void walk(Path file, byte[] part, Consumer<XMLStreamReader> visitor) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new java.io.StringReader(text(part)));
            int depth = 0;
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.DTD) {
                    throw new InputException(
                            file, "the document declares a document type or entities, which Rung does not read");
                }
                depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
                if (depth > DEEPEST) {
                    throw new InputException(
                            file, "the document nests deeper than the limit of " + DEEPEST + " levels");
                }
                visitor.accept(xml);
            }
        } catch (XMLStreamException | java.util.MissingResourceException damaged) {
            // The JDK's parser lacks the message for some malformed input, and says so with the second exception.
            throw Zips.notWord(file);
        }
    }

    /** Decoded here, as the parser would print its complaints about an encoding. */
    private static String text(byte[] part) {
        boolean wide = part.length > 1 && (part[0] & 0xfe) == 0xfe;
        String text = new String(part, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** An attribute of the current element, whatever its namespace; empty if it has none. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
