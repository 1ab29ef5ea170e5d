package org.rung.ui.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.rung.core.Octets;

/** Has editors read a source in the encoding in which Rung does, so that saving spoils no character. */
public class SourceDescriber implements IContentDescriber {
    private static final int MOST_OCTETS = 1 << 20;

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        byte[] start = contents.readNBytes(MOST_OCTETS);
        Optional<byte[]> mark = Stream.of(
                        IContentDescription.BOM_UTF_8,
                        IContentDescription.BOM_UTF_16BE,
                        IContentDescription.BOM_UTF_16LE)
                .filter(each -> Octets.of(start).startsWith(Octets.of(each)))
                .findFirst();
        if (description != null && mark.isPresent()) {
            description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
        } else if (description != null && start.length < MOST_OCTETS && !isUtf8(start)) {
            description.setProperty(IContentDescription.CHARSET, "windows-1252");
        }
        return fits(new String(start, StandardCharsets.ISO_8859_1)) ? VALID : INVALID;
    }

    boolean fits(String text) {
        return true;
    }

    private static boolean isUtf8(byte[] octets) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(octets));
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
