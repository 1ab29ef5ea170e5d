package org.rung.lang.internal.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.internal.syntax.Token;
import org.rung.lang.internal.validation.Dictionaries;
import org.rung.lang.services.Category;
import org.rung.lang.services.Completion;
import org.rung.lang.services.Span;
import org.rung.model.Container;
import org.rung.model.Party;
import org.rung.model.Purpose;
import org.rung.model.RungFactory;
import org.rung.model.Specification;
import org.rung.model.Suite;
import org.rung.model.query.Elements;
import org.rung.model.query.NamingScheme;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;

/** Skeletons of a purpose, a group and a bed. What stands between bars is a blank to fill in. */
record Templates(Snapshot snapshot, Path file, Span replaced) {
    private static final String PURPOSE = """
            purpose |%s| "|Title|" {
              |%s -> %s|  |%s|
            }""";
    private static final String GROUP = """
            group |Name| "|Title|" {
              ||
            }""";
    private static final String BED = """
            bed |Lab| "|Title|" {
              under test |B|
              upper tester |prompt|
              link |first| over udp {
                local = |7001|
                remote = |7002|
              }
            }""";

    Stream<Completion> at(List<String> keywords) {
        return keywords.stream().flatMap(keyword -> switch (keyword) {
            case "purpose" -> Stream.of(completion(keyword, purpose()));
            case "group" -> Stream.of(completion(keyword, GROUP));
            case "bed" -> Stream.of(completion(keyword, BED));
            default -> Stream.empty();
        });
    }

    /** With the suite's own parties and first message, and the identifier that is next at this place. */
    private String purpose() {
        String text = snapshot.text(file);
        Mending mending = new Mending();
        mending.add(Token.significant(text.substring(0, replaced.offset()) + " purpose"));
        int offset = mending.length();
        mending.add(Token.significant("TP_01 {} " + text.substring(replaced.end())));
        Optional<Purpose> standIn = snapshot.with(file, mending.finish())
                .wordAt(file, offset)
                .map(Word::owner)
                .filter(Purpose.class::isInstance)
                .map(Purpose.class::cast);
        List<String> parties = Stream.concat(
                        standIn.stream()
                                .flatMap(purpose -> Vocabulary.at(purpose).all(Party.class).stream())
                                .map(Party::getName),
                        Stream.of("A", "B"))
                .toList();
        String message = standIn.flatMap(Dictionaries::protocolAt)
                .map(protocol -> protocol.messages().get(0).name())
                .orElse("MESSAGE");
        return PURPOSE.formatted(
                standIn.flatMap(Templates::nextIdentifier).orElse("TP_01"), parties.get(0), parties.get(1), message);
    }

    /** In a part, whose suite is not known, the purpose before it is the only guide. */
    private static Optional<String> nextIdentifier(Purpose standIn) {
        Specification owner = Elements.enclosing(standIn, Specification.class).orElseThrow();
        List<Purpose> siblings = Elements.ofType(standIn.eContainer().eContents(), Purpose.class);
        Set<String> taken = Elements.inside(owner, Purpose.class).stream()
                .filter(each -> each != standIn)
                .map(Purpose::getName)
                .collect(Collectors.toSet());
        Purpose model = siblings.get(Math.max(0, siblings.indexOf(standIn) - 1));
        Suite suite = owner instanceof Suite own ? own : RungFactory.eINSTANCE.createSuite();
        return NamingScheme.nextFree(new PurposeEntry(suite, List.of((Container) model.eContainer()), model), taken);
    }

    private Completion completion(String keyword, String template) {
        Lines lines = snapshot.lines(file);
        String[] parts = template.replace("\n", lines.lineBreak() + lines.indentationAt(replaced.offset()))
                .split("\\|", -1);
        StringBuilder text = new StringBuilder();
        List<Span> blanks = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                blanks.add(new Span(text.length(), parts[i].length()));
            }
            text.append(parts[i]);
        }
        return new Completion(keyword, Category.TEMPLATE, "a new " + keyword, replaced, text.toString(), blanks);
    }
}
