package org.rung.lang.internal.ide;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;
import org.rung.lang.Problem;
import org.rung.lang.Sources;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.internal.syntax.Token;
import org.rung.lang.services.Edit;
import org.rung.lang.services.Place;

/** The files of a workspace at one moment, each read and parsed when first needed. */
public final class Snapshot {
    private final Set<Path> files = new TreeSet<>();
    private final Map<Path, String> buffers = new HashMap<>();
    private final Map<Path, String> read = new HashMap<>();
    private final Map<Path, Lines> lines = new HashMap<>();
    private final Map<Path, InputException> refusals = new HashMap<>();
    private final Sources sources;

    public Snapshot(Collection<Path> workspace, Map<Path, String> texts) {
        workspace.forEach(file -> files.add(absolute(file)));
        // Some editors keep the byte order mark in the buffer; a space in its place keeps the offsets.
        texts.forEach((file, text) ->
                buffers.put(absolute(file), text.startsWith("\uFEFF") ? " " + text.substring(1) : text));
        files.addAll(buffers.keySet());
        sources = new Sources(buffers);
        buffers.keySet().stream().filter(Files::notExists).forEach(this::load);
    }

    /** An import finds a file that has never been saved only once it is loaded. */
    private void load(Path file) {
        try {
            sources.units(file);
        } catch (InputException refused) {
            refusals.put(file, refused);
        }
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    Snapshot with(Path file, String text) {
        Map<Path, String> changed = new HashMap<>(buffers);
        changed.put(absolute(file), text);
        return new Snapshot(files, changed);
    }

    public Snapshot with(List<Edit> edits) {
        Map<Path, String> changed = new HashMap<>(buffers);
        Comparator<Edit> byOffset = Comparator.comparingInt(edit -> offsetOf(edit.place()));
        for (Edit edit : edits.stream().sorted(byOffset.reversed()).toList()) {
            Path file = edit.place().file();
            String text = changed.getOrDefault(file, text(file));
            int offset = offsetOf(edit.place());
            changed.put(
                    file,
                    text.substring(0, offset)
                            + edit.text()
                            + text.substring(offset + edit.place().length()));
        }
        return new Snapshot(files, changed);
    }

    public String text(Path file) {
        Path key = absolute(file);
        return buffers.containsKey(key) ? buffers.get(key) : read.computeIfAbsent(key, TextFiles::read);
    }

    Lines lines(Path file) {
        return lines.computeIfAbsent(absolute(file), key -> new Lines(text(key)));
    }

    Place place(Path file, int offset, int length) {
        return new Place(absolute(file), lines(file).lineOf(offset), lines(file).columnOf(offset), length);
    }

    private int offsetOf(Place place) {
        return lines(place.file()).offsetOf(place.line(), place.column());
    }

    public List<Problem> problems(Path file) {
        try {
            return refusals.containsKey(absolute(file))
                    ? asProblem(file, refusals.get(absolute(file)))
                    : sources.problems(file);
        } catch (InputException refused) {
            return asProblem(file, refused);
        }
    }

    private static List<Problem> asProblem(Path file, InputException refused) {
        return List.of(
                new Problem(Diagnostic.error(new SourceLocation(file, 1, 1), refused.problem()), 0, 0, "", List.of()));
    }

    /** None if the file has no unit. */
    List<Word> words(Path file) {
        return sources.units(file).stream()
                .findFirst()
                .map(Snapshot::resourceOf)
                .map(Word::all)
                .orElse(List.of());
    }

    /** At the border of a sign and a name, the name. */
    public Optional<Word> wordAt(Path file, int offset) {
        return words(file).stream()
                .filter(word -> word.offset() <= offset && offset <= word.end() && word.kind() != Token.Kind.KEYWORD)
                .findFirst();
    }

    static RungResource resourceOf(EObject element) {
        return (RungResource) element.eResource();
    }

    /** The files that import one, directly or not. */
    public List<Path> dependents(Path file) {
        List<Path> found = new ArrayList<>(List.of(absolute(file)));
        for (int i = 0; i < found.size(); i++) {
            Path imported = found.get(i);
            found.addAll(files.stream()
                    .filter(each -> !found.contains(each) && imports(each, imported))
                    .toList());
        }
        return List.copyOf(found.subList(1, found.size()));
    }

    /** Goes by the text, so it also finds the importers of a file that has been deleted. */
    private boolean imports(Path importer, Path imported) {
        try {
            return text(importer).contains(imported.getFileName() + "\"")
                    && Parsing.alone(text(importer)).imports().stream()
                            .anyMatch(each -> each.getPath() != null
                                    && importer.resolveSibling(each.getPath())
                                            .normalize()
                                            .equals(imported));
        } catch (InputException | InvalidPathException reportedInThatFile) {
            return false;
        }
    }
}
