package org.rung.lang.internal.ide;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rung.lang.Beds;
import org.rung.lang.internal.validation.Dictionaries;
import org.rung.lang.services.Category;
import org.rung.lang.services.Hover;
import org.rung.lang.services.Span;
import org.rung.link.Stacks;
import org.rung.link.TransportProvider;
import org.rung.link.Transports;
import org.rung.model.Argument;
import org.rung.model.FixedStatus;
import org.rung.model.FrontMatter;
import org.rung.model.Link;
import org.rung.model.NameReference;
import org.rung.model.NumberLiteral;
import org.rung.model.Parameter;
import org.rung.model.query.DocumentKey;
import org.rung.model.query.InputType;
import org.rung.protocol.Protocols;

/** The names that may stand at a word, from all their sources. */
public final class Glossary {
    private static final List<Term> STATUSES = List.of(
            Term.of("m", Category.VALUE, "mandatory"),
            Term.of("o", Category.VALUE, "optional"),
            Term.of("o.1", Category.VALUE, "optional, but one of the items with this mark must be supported"),
            Term.of("x", Category.VALUE, "prohibited"),
            Term.of("i", Category.VALUE, "out of scope"),
            Term.of("n/a", Category.VALUE, "not applicable"));
    private static final List<Term> ANSWERS = List.of(
            Term.of("Y", Category.VALUE, "supported"),
            Term.of("N", Category.VALUE, "not supported"),
            Term.of("N/A", Category.VALUE, "not applicable"));

    private Glossary() {}

    public static Optional<Hover> hover(Word word, int offset) {
        Optional<Hover> declared = Mention.in(word)
                .filter(mention -> mention.covers(offset))
                .findFirst()
                .map(mention -> hover(
                        new Span(mention.offset(), mention.length()),
                        DeclaredTerms.of(mention.declarations().get(0))));
        int start = segmentStart(word, offset);
        String name = word.text().substring(start - word.offset());
        String segment = isPath(word) ? name.split("\\.", 2)[0] : name;
        return declared.or(() -> at(word, start)
                .filter(term ->
                        word.owner() instanceof NumberLiteral || term.name().equals(segment.replace("^", "")))
                .findFirst()
                .map(term -> hover(new Span(start, segment.length()), term)));
    }

    private static Hover hover(Span span, Term term) {
        return new Hover(span, term.name() + (term.title().isEmpty() ? "" : ": " + term.title()), term.details());
    }

    /** In a path, each name between dots is a term of its own. */
    private static int segmentStart(Word word, int offset) {
        return word.offset() + (isPath(word) ? word.text().lastIndexOf('.', offset - word.offset() - 1) + 1 : 0);
    }

    private static boolean isPath(Word word) {
        return word.rule().equals("FieldPath");
    }

    /** For the part of the word that begins at {@code start}. */
    static Stream<Term> at(Word word, int start) {
        if (word.owner() == null || word.feature().isEmpty()) {
            return Stream.empty();
        }
        String parents = word.text().substring(0, start - word.offset()).replaceAll("[\\s^]|\\.\\s*$", "");
        Stream<Term> dictionary = Dictionaries.protocolAt(word.owner()).stream()
                .flatMap(protocol -> new DictionaryTerms(protocol).at(word, parents));
        return parents.isEmpty()
                ? Stream.of(dictionary, declared(word), fixed(word)).flatMap(terms -> terms)
                : dictionary;
    }

    /** Until more is typed, the first word of an argument may name a parameter or a value. */
    private static Stream<Term> declared(Word word) {
        List<Parameter> parameters = word.owner() instanceof NameReference
                        && word.owner().eContainer() instanceof Argument argument
                        && argument.getName() == null
                ? Declared.parameters(argument)
                : List.of();
        return Stream.concat(parameters.stream(), Declared.candidates(word).stream())
                .filter(element -> Declared.nameOf(element) != null)
                .map(DeclaredTerms::of);
    }

    private static Stream<Term> fixed(Word word) {
        EObject owner = word.owner();
        return switch (word.feature()) {
            case "protocol" -> Term.values(Protocols.names(), "protocol");
            case "type" ->
                Term.values(
                        Arrays.stream(InputType.values())
                                .map(InputType::keyword)
                                .toList(),
                        "type");
            case "upperTester" -> Term.values(Beds.UPPER_TESTERS, "upper tester");
            case "transport" ->
                Term.values(
                        Transports.all().stream().map(TransportProvider::name).toList(), "transport");
            case "name" -> owner.eContainer() instanceof Link link ? settings(link) : Stream.empty();
            case "key" ->
                owner.eContainer() instanceof FrontMatter
                        ? Stream.of(DocumentKey.values())
                                .map(key -> Term.of(key.key(), Category.FIELD, String.join(", ", key.texts())))
                        : Stream.empty();
            case "text" -> owner instanceof FixedStatus ? STATUSES.stream() : Stream.empty();
            case "support" -> ANSWERS.stream();
            default -> Stream.empty();
        };
    }

    private static Stream<Term> settings(Link link) {
        return Stream.concat(
                        Optional.ofNullable(link.getTransport()).flatMap(Transports::find).stream()
                                .flatMap(transport -> transport.settings().stream()),
                        Stacks.all().stream().flatMap(stack -> stack.settings().stream()))
                .map(setting -> Term.of(setting.name(), Category.FIELD, setting.help()));
    }
}
