package org.rung.report.internal.office;

import static org.rung.core.Markup.escape;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamReader;
import org.rung.core.InputException;

/**
 * The styles of a user's skeleton.
 *
 * @param xml its style sheet without the last end tag, and without automatic numbering: Rung writes the numbers itself
 * @param identifiers by the name of a style in lower case
 */
public record Template(String xml, String prefix, Map<String, String> identifiers, Optional<byte[]> theme) {
    public static Template read(Path file) {
        byte[] styles = Zips.part(file, "word/styles.xml")
                .orElseThrow(() -> new InputException(file, "this template has no Word styles"));
        Copy copy = new Copy();
        WordXml.walk(file, styles, copy);
        if (copy.prefix.isEmpty()) {
            throw Zips.notWord(file);
        }
        Optional<byte[]> theme = Zips.part(file, "word/theme/theme1.xml");
        theme.ifPresent(part -> WordXml.walk(file, part, checkedOnly -> {}));
        return new Template(copy.xml.substring(0, copy.xml.lastIndexOf("</")), copy.prefix, copy.identifiers, theme);
    }

    private static final class Copy implements Consumer<XMLStreamReader> {
        private final StringBuilder xml = new StringBuilder();
        private final Map<String, String> identifiers = new HashMap<>();
        private String prefix = "";
        private String style = "";
        private int skipped;

        @Override
        public void accept(XMLStreamReader in) {
            if (in.isStartElement() && (skipped > 0 || in.getLocalName().equals("numPr"))) {
                skipped++;
            } else if (in.isStartElement()) {
                note(in);
                start(in);
            } else if (in.isEndElement() && skipped > 0) {
                skipped--;
            } else if (in.isEndElement()) {
                xml.append("</")
                        .append(qualified(in.getPrefix(), in.getLocalName()))
                        .append('>');
            }
        }

        private void note(XMLStreamReader in) {
            if (xml.isEmpty() && in.getLocalName().equals("styles") && WordXml.NAMESPACE.equals(in.getNamespaceURI())) {
                prefix = in.getPrefix();
            } else if (in.getLocalName().equals("style")) {
                style = WordXml.attribute(in, "styleId");
            } else if (in.getLocalName().equals("name")) {
                identifiers.put(WordXml.attribute(in, "val").toLowerCase(Locale.ROOT), style);
            }
        }

        private void start(XMLStreamReader in) {
            xml.append('<').append(qualified(in.getPrefix(), in.getLocalName()));
            for (int i = 0; i < in.getNamespaceCount(); i++) {
                String declared = in.getNamespacePrefix(i);
                attribute(
                        declared == null ? "xmlns" : "xmlns:" + declared,
                        Objects.requireNonNullElse(in.getNamespaceURI(i), ""));
            }
            for (int i = 0; i < in.getAttributeCount(); i++) {
                attribute(qualified(in.getAttributePrefix(i), in.getAttributeLocalName(i)), in.getAttributeValue(i));
            }
            xml.append('>');
        }

        private void attribute(String name, String value) {
            xml.append(' ').append(name).append("=\"").append(escape(value)).append('"');
        }

        private static String qualified(String prefix, String name) {
            return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
        }
    }
}
