package org.rung.lang.internal.ide;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.InputException;
import org.rung.lang.Problem;
import org.rung.lang.internal.Imports;
import org.rung.lang.internal.SyntaxMessages;
import org.rung.lang.services.Edit;
import org.rung.lang.services.Place;
import org.rung.lang.services.Span;
import org.rung.model.Import;
import org.rung.model.query.ItemNames;

/** Finds and renames the declarations and uses of a name. */
public final class Navigation {
    private final Snapshot snapshot;

    public Navigation(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    public List<Place> definitions(Path file, int offset) {
        if (snapshot.wordAt(file, offset).map(Word::owner).orElse(null) instanceof Import statement) {
            return Imports.closure(Snapshot.resourceOf(statement)).stream()
                    .filter(each -> each.getURI().equals(Imports.uriOf(file.resolveSibling(statement.getPath()))))
                    .map(each -> new Place(each.file(), 0, 0, 0))
                    .toList();
        }
        return mentionAt(file, offset).stream()
                .flatMap(mention -> mention.declarations().stream())
                .flatMap(element ->
                        Mention.DECLARING_FEATURES.stream().flatMap(feature -> Word.of(element, feature).stream()))
                .flatMap(Mention::in)
                .map(this::placeOf)
                .toList();
    }

    public List<Place> references(Path file, int offset) {
        return mentionAt(file, offset).map(this::allMentions).orElse(List.of()).stream()
                .map(this::placeOf)
                .toList();
    }

    public Optional<Span> nameAt(Path file, int offset) {
        return mentionAt(file, offset).map(mention -> new Span(mention.offset(), mention.length()));
    }

    public List<Edit> rename(Path file, int offset, String newName) {
        Mention start = mentionAt(file, offset)
                .orElseThrow(() -> new InputException("only a name that is declared in a .rung file can be renamed"));
        List<Mention> mentions = allMentions(start);
        List<Edit> edits =
                mentions.stream().map(each -> new Edit(placeOf(each), newName)).toList();
        Snapshot renamed = snapshot.with(edits);
        Set<Path> concerned = filesThatSee(start);
        for (Path each : concerned) {
            if (snapshot.problems(each).stream().anyMatch(Navigation::isSyntaxError)) {
                throw new InputException(
                        each, "mend the syntax error in this file first; a use of the name may be hidden in it");
            }
        }
        for (Path each : concerned) {
            refuseNewErrors(each, renamed, newName);
        }
        Place first = edits.get(0).place();
        List<Place> after = new Navigation(renamed)
                .references(first.file(), renamed.lines(first.file()).offsetOf(first.line(), first.column()));
        if (after.size() != edits.size() || after.get(0).length() != newName.length()) {
            throw new InputException(
                    "cannot rename to '" + newName + "': it is not one name, or it already stands for something else");
        }
        return edits;
    }

    private void refuseNewErrors(Path file, Snapshot renamed, String newName) {
        List<Problem> before = errors(snapshot, file);
        List<Problem> after = errors(renamed, file);
        if (after.stream().anyMatch(Navigation::isSyntaxError)) {
            throw new InputException("cannot rename to '" + newName + "': it is not a name of this kind");
        }
        if (after.size() > before.size()) {
            List<String> known =
                    before.stream().map(each -> each.diagnostic().message()).toList();
            String fresh = after.stream()
                    .map(each -> each.diagnostic().message())
                    .filter(message -> !known.contains(message))
                    .findFirst()
                    .orElse(after.get(0).diagnostic().message());
            throw new InputException("cannot rename to '" + newName + "': " + fresh);
        }
    }

    private static List<Problem> errors(Snapshot state, Path file) {
        return state.problems(file).stream()
                .filter(each -> each.diagnostic().isError())
                .toList();
    }

    private static boolean isSyntaxError(Problem problem) {
        return problem.code().equals(SyntaxMessages.CODE);
    }

    private Optional<Mention> mentionAt(Path file, int offset) {
        return snapshot.wordAt(file, offset).stream()
                .flatMap(Mention::in)
                .filter(mention -> mention.covers(offset))
                .findFirst();
    }

    /** A use of a name that either of two arrows may have captured ties the two together, and so all their uses. */
    private List<Mention> allMentions(Mention start) {
        String key = ItemNames.key(Declared.nameOf(start.declarations().get(0)));
        List<Mention> alike = filesThatSee(start).stream()
                .flatMap(file -> snapshot.words(file).stream())
                .filter(word -> ItemNames.key(word.text()).contains(key))
                .flatMap(Mention::in)
                .toList();
        Set<EObject> declarations = new HashSet<>(start.declarations());
        List<Mention> found = List.of();
        for (boolean grown = true; grown; ) {
            found = alike.stream()
                    .filter(mention -> !Collections.disjoint(mention.declarations(), declarations))
                    .toList();
            grown = declarations.addAll(found.stream()
                    .flatMap(mention -> mention.declarations().stream())
                    .toList());
        }
        return found;
    }

    /** A sequence in an imported file may use what a purpose captures, so the imports count too. */
    private Set<Path> filesThatSee(Mention start) {
        Set<Path> files = new LinkedHashSet<>();
        for (EObject declaration : start.declarations()) {
            Imports.closure(Snapshot.resourceOf(declaration)).forEach(each -> files.add(each.file()));
            files.addAll(snapshot.dependents(Snapshot.resourceOf(declaration).file()));
        }
        files.add(start.file());
        return files;
    }

    private Place placeOf(Mention mention) {
        return snapshot.place(mention.file(), mention.offset(), mention.length());
    }
}
