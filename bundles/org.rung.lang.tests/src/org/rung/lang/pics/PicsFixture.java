package org.rung.lang.pics;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rung.core.Diagnostic;
import org.rung.lang.Sources;
import org.rung.model.Proforma;
import org.rung.model.Statement;
import org.rung.model.Suite;
import org.rung.model.pics.Answers;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;

/** A proforma, a suite that selects by it and a statement, parsed from text. */
record PicsFixture(Sources sources) {
    private static final Path FILE = Path.of("pics.rung");

    /** Purposes are named P0, P1 and so on. */
    static PicsFixture of(String proformaBody, String... selections) {
        String purposes = IntStream.range(0, selections.length)
                .mapToObj(i -> "purpose P%d select %s { prose \"later\" }\n".formatted(i, selections[i]))
                .collect(Collectors.joining());
        return parse("proforma F {\n%s\n}\nsuite S { protocol isup pics F\n%s}".formatted(proformaBody, purposes));
    }

    static PicsFixture parse(String text) {
        return new PicsFixture(new Sources(Map.of(FILE, text)));
    }

    List<Proforma> proformas() {
        return Elements.ofType(sources.units(FILE), Proforma.class);
    }

    List<PurposeEntry> purposes() {
        return Elements.ofType(sources.units(FILE), Suite.class).stream()
                .flatMap(suite -> Suites.purposes(suite).stream())
                .toList();
    }

    List<String> problems() {
        return messages(sources.diagnostics(List.of(FILE)));
    }

    /** The answers of a statement's body. */
    static Answers answers(String body) {
        return statements("statement T {\n" + body + "\n}");
    }

    static Answers statements(String text) {
        return Answers.of(Elements.ofType(parse(text).sources.units(FILE), Statement.class));
    }

    static List<String> messages(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> (each.isError() ? "" : "warning: ") + each.message())
                .toList();
    }
}
