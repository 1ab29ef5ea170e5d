package org.rung.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.rung.lang.services.Category;
import org.rung.lang.services.LanguageServices;
import org.rung.lang.services.OutlineEntry;
import org.rung.lang.services.Span;
import org.rung.lang.services.TextServices;
import org.rung.ui.internal.workspace.Buffers;

/** A place in an open source, with the texts of all open sources at that moment. Any thread may ask about it. */
public record Caret(Path file, int offset, Map<Path, String> texts) {
    static Optional<Caret> at(ITextViewer viewer, int offset) {
        return Buffers.fileOf(viewer.getDocument()).map(file -> new Caret(file, offset, Buffers.texts()));
    }

    /** Empty unless the part shows the text of a source. */
    public static Optional<Caret> in(IWorkbenchPart part) {
        return Optional.ofNullable(part instanceof IEditorPart ? part.getAdapter(ITextViewer.class) : null)
                .flatMap(viewer -> at(viewer, viewer.getSelectedRange().x));
    }

    String text() {
        return texts.getOrDefault(file, "");
    }

    LanguageServices services() {
        return Buffers.services(texts);
    }

    /** The identifiers of the innermost purpose or group around the caret; none outside them. */
    public List<String> purposes() {
        return around(TextServices.outline(text()))
                .filter(entry -> entry.category() == Category.PURPOSE || entry.category() == Category.GROUP)
                .reduce((outer, inner) -> outer.category() == Category.PURPOSE ? outer : inner)
                .stream()
                .flatMap(Caret::purposesIn)
                .toList();
    }

    Optional<String> purpose() {
        return around(TextServices.outline(text()))
                .filter(entry -> entry.category() == Category.PURPOSE)
                .map(OutlineEntry::name)
                .findFirst();
    }

    private Stream<OutlineEntry> around(List<OutlineEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.whole().offset() <= offset
                        && offset <= entry.whole().end())
                .limit(1)
                .flatMap(entry -> Stream.concat(Stream.of(entry), around(entry.children())));
    }

    private static Stream<String> purposesIn(OutlineEntry entry) {
        return entry.category() == Category.PURPOSE
                ? Stream.of(entry.name())
                : entry.children().stream().flatMap(Caret::purposesIn);
    }

    /** The letters and digits at the caret; it may be empty. */
    Span word() {
        String text = text();
        int start = Math.min(offset, text.length());
        int end = start;
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        return new Span(start, end - start);
    }
}
