package org.rung.model.query;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Declaration;
import org.rung.model.Named;
import org.rung.model.Proforma;
import org.rung.model.Specification;
import org.rung.model.Suite;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;

/** All that is declared for a suite or a part: by the parts that it uses, in their order, and then by itself. */
public final class Vocabulary {
    private final List<Specification> sources;
    private final List<Declaration> declarations = new ArrayList<>();

    private Vocabulary(List<Specification> sources) {
        this.sources = sources;
        sources.forEach(source -> declarations.addAll(source.getDeclarations()));
    }

    public static Vocabulary of(Specification... specifications) {
        Set<Specification> seen = new HashSet<>();
        List<Specification> sources = new ArrayList<>();
        for (Specification specification : specifications) {
            collect(specification, seen, sources);
        }
        return new Vocabulary(sources);
    }

    /** The vocabulary at an element; empty outside suites and parts. */
    public static Vocabulary at(EObject element) {
        return Elements.enclosing(element, Specification.class)
                .map(Vocabulary::of)
                .orElseGet(Vocabulary::of);
    }

    /** The vocabulary of a suite and of every part that it includes. */
    public static Vocabulary ofWhole(Suite suite) {
        List<Specification> all = new ArrayList<>(List.of(suite));
        all.addAll(Suites.includedParts(suite));
        return of(all.toArray(Specification[]::new));
    }

    private static void collect(Specification specification, Set<Specification> seen, List<Specification> sources) {
        if (Elements.exists(specification) && seen.add(specification)) {
            specification.getUses().forEach(part -> collect(part, seen, sources));
            sources.add(specification);
        }
    }

    public List<Specification> sources() {
        return List.copyOf(sources);
    }

    public <T> List<T> all(Class<T> kind) {
        return Elements.ofType(declarations, kind);
    }

    public <T extends Named> Optional<T> find(Class<T> kind, String name) {
        return all(kind).stream()
                .filter(declaration -> name.equals(declaration.getName()))
                .findFirst();
    }

    public Optional<String> protocol() {
        return sources.stream()
                .map(Specification::getProtocol)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public Optional<Proforma> proforma() {
        return sources.stream()
                .map(Specification::getProforma)
                .filter(Elements::exists)
                .findFirst();
    }

    /** Files that add to the protocol's dictionary. */
    public List<Path> dictionaries() {
        return sources.stream()
                .flatMap(source -> source.getDictionaries().stream()
                        .map(Locations.of(source).file()::resolveSibling))
                .toList();
    }

    /**
     * The protocol with the additions to its dictionary, but without changed codes.
     *
     * @throws InputException if an addition is wrong
     */
    public Optional<Protocol> dictionary() {
        Optional<Protocol> dictionary = protocol().flatMap(Protocols::find);
        for (Path overlay : dictionaries()) {
            dictionary = dictionary.map(base -> base.withOverlay(overlay));
        }
        return dictionary;
    }

    /** The connection of an arrow that names none: the first one declared. */
    public Optional<ConnectionDeclaration> defaultConnection() {
        return all(ConnectionDeclaration.class).stream().findFirst();
    }
}
