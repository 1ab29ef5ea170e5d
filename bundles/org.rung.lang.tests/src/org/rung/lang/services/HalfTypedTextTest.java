package org.rung.lang.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rung.core.TextFiles;
import org.rung.lang.Problem;

class HalfTypedTextTest {
    @Test
    void textThatIsRefusedIsAProblemLikeAnyOther() {
        Editor editor = Editor.newFile("part P { select A" + " or A".repeat(300) + " }");
        assertEquals(List.of("the text is nested deeper than the limit of 200 levels"), editor.problems());
        assertEquals(List.of(), TextServices.colours(editor.text()));
        assertEquals(editor.text(), TextServices.format(editor.text()));
    }

    @Test
    void noPartOfAShippedFileIsBlamedForASlipAtItsEnd() throws IOException {
        for (Path file : Editor.shippedFiles()) {
            String text = TextFiles.read(file);
            List<Problem> problems = new LanguageServices(List.of(), Map.of(file, text + "}")).problems(file);
            assertEquals(
                    List.of(text.length()),
                    problems.stream().map(Problem::offset).toList(),
                    file::toString);
        }
    }

    /** A stretch is cut out of the example, as while it is typed; every service is asked at the cut. */
    @Property(seed = "7", tries = 300)
    void everyServiceStaysInsideTheText(
            @ForAll boolean inSuite,
            @ForAll @IntRange(max = 999) int perMille,
            @ForAll @IntRange(max = 40) int length) {
        Editor whole = Editor.at(inSuite ? "|suite" : "|proforma");
        int cut = whole.text().length() * perMille / 1000;
        String text = new StringBuilder(whole.text())
                .delete(cut, length == 0 ? Integer.MAX_VALUE : cut + length)
                .toString();
        Map<Path, String> buffers = new HashMap<>(whole.buffers());
        buffers.put(whole.file(), text);
        LanguageServices services = new LanguageServices(List.of(), buffers);
        List<Span> spans = new ArrayList<>(TextServices.folds(text));
        TextServices.colours(text).forEach(colour -> spans.add(colour.span()));
        TextServices.outline(text).forEach(entry -> spans.add(entry.whole()));
        services.completions(whole.file(), cut).forEach(completion -> spans.add(completion.replaced()));
        for (int offset = Math.max(0, cut - 20); offset <= Math.min(text.length(), cut + 20); offset += 4) {
            services.hover(whole.file(), offset).ifPresent(hover -> spans.add(hover.span()));
            assertTrue(services.references(whole.file(), offset).stream().allMatch(place -> place.length() > 0));
            assertTrue(services.definitions(whole.file(), offset).stream()
                    .allMatch(place -> buffers.containsKey(place.file())));
        }
        for (Problem problem : services.problems(whole.file())) {
            spans.add(new Span(problem.offset(), problem.length()));
            assertTrue(services.fixes(whole.file(), problem).stream()
                    .noneMatch(fix -> fix.edits().isEmpty()));
        }
        spans.forEach(span -> assertTrue(span.offset() >= 0 && span.end() <= text.length(), span::toString));
    }
}
