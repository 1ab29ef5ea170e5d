package org.rung.report.internal.tsstp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;

/** The numbered references. Wherever a text names one, its number follows as a link. */
final class Citations {
    static final String CONCEPTS = "ISO/IEC 9646-1";
    static final String SUITES = "ISO/IEC 9646-2";
    private static final String SERIES = "Conformance testing methodology and framework - ";

    private final List<List<String>> references;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Pattern designation;

    Citations(List<List<String>> given) {
        references = new ArrayList<>(given);
        for (int i = 0; i < given.size(); i++) {
            String dated = given.get(i).get(0);
            String undated = dated.replaceFirst(" *\\([^()]*\\)$", "");
            for (String form : List.of(dated, undated, undated.replaceFirst("^(ETSI|ITU-T( Recommendation)?) ", ""))) {
                numbers.putIfAbsent(form, i + 1);
            }
        }
        numbers.remove("");
        require(CONCEPTS, SERIES + "Part 1: General concepts");
        require(SUITES, SERIES + "Part 2: Abstract Test Suite specification");
        designation = Pattern.compile(numbers.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<!\\w)(?:", ")(?!\\w|[-.]\\d)")));
    }

    private void require(String name, String title) {
        if (numbers.putIfAbsent(name, references.size() + 1) == null) {
            references.add(List.of(name, title));
        }
    }

    List<Span> cite(String text) {
        List<Span> spans = new ArrayList<>(1);
        Matcher found = designation.matcher(text);
        int done = 0;
        while (found.find()) {
            int number = numbers.get(found.group());
            spans.add(Span.of(text.substring(done, found.end()) + " "));
            spans.add(new Span(Span.Kind.CITATION, "[" + number + "]", anchor(number)));
            done = found.end();
        }
        spans.add(Span.of(text.substring(done)));
        return spans;
    }

    void list(Composer out) {
        for (int number = 1; number <= references.size(); number++) {
            out.add(new Block.Paragraph(
                    Style.EX, "[" + number + "]", List.of(Span.of(entry(references.get(number - 1)))), anchor(number)));
        }
    }

    static String entry(List<String> reference) {
        return reference.get(0) + ": \"" + reference.get(1) + "\".";
    }

    private static String anchor(int number) {
        return "REF_" + number;
    }
}
