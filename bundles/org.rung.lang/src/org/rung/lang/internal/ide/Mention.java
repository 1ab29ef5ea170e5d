package org.rung.lang.internal.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rung.lang.internal.syntax.Token;
import org.rung.model.Answer;
import org.rung.model.Argument;
import org.rung.model.Arrow;
import org.rung.model.Assignment;
import org.rung.model.Callable;
import org.rung.model.FieldConstraint;
import org.rung.model.NameReference;
import org.rung.model.Table;
import org.rung.model.query.ItemNames;

/** A name in the text, and the elements that declare it; for a declaration, that is its own element. */
record Mention(Word word, int offset, int length, List<? extends EObject> declarations) {
    static final List<String> DECLARING_FEATURES = List.of("name", "capture", "label", "counter");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** Most words hold one name at most, but the wording of a request may hold several parameters. */
    static Stream<Mention> in(Word word) {
        if (word.kind() == Token.Kind.KEYWORD || word.feature().isEmpty()) {
            return Stream.empty();
        }
        if (word.owner() instanceof Callable callee && word.feature().equals("title")) {
            return PLACEHOLDER
                    .matcher(word.text())
                    .results()
                    .map(match -> new Mention(
                            word,
                            word.offset() + match.start(1),
                            match.group(1).length(),
                            named(callee.getParameters(), match.group(1))))
                    .filter(Mention::isKnown);
        }
        String head = word.owner() instanceof NameReference ? word.text().split("[.\\s]", 2)[0] : word.text();
        return Stream.of(new Mention(word, word.offset(), head.length(), declarations(word, head.replace("^", ""))))
                .filter(Mention::isKnown);
    }

    private static List<? extends EObject> declarations(Word word, String name) {
        EObject owner = word.owner();
        if (word.reference().isPresent()) {
            return word.target().stream().toList();
        }
        if (isDeclaration(word)) {
            return List.of(owner);
        }
        if (owner instanceof Answer answer && word.feature().equals("item")) {
            return Declared.candidates(word).stream()
                    .filter(item -> ItemNames.key(Declared.nameOf(item)).equals(ItemNames.key(answer.getItem())))
                    .toList();
        }
        List<? extends EObject> found = named(Declared.candidates(word), name);
        // A parameter, variant, counter or connection hides all that is further out; captures and labels may be many.
        return found.isEmpty() || found.get(0) instanceof FieldConstraint || found.get(0) instanceof Arrow
                ? found
                : found.subList(0, 1);
    }

    private static boolean isDeclaration(Word word) {
        EObject owner = word.owner();
        return DECLARING_FEATURES.contains(word.feature())
                && !(owner instanceof Argument || owner instanceof Assignment || owner instanceof Table);
    }

    private static List<? extends EObject> named(List<? extends EObject> elements, String name) {
        return elements.stream()
                .filter(each -> name.equals(Declared.nameOf(each)))
                .toList();
    }

    private boolean isKnown() {
        return !declarations.isEmpty() && Declared.nameOf(declarations.get(0)) != null;
    }

    boolean covers(int caret) {
        return offset <= caret && caret <= offset + length;
    }

    Path file() {
        return Snapshot.resourceOf(word.owner()).file();
    }
}
