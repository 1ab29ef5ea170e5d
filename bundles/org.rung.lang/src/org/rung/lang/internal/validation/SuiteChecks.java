package org.rung.lang.internal.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.rung.core.Names;
import org.rung.lang.Problem;
import org.rung.model.DocumentEntry;
import org.rung.model.FrontMatter;
import org.rung.model.Inclusion;
import org.rung.model.Part;
import org.rung.model.Party;
import org.rung.model.Purpose;
import org.rung.model.RungPackage.Literals;
import org.rung.model.Specification;
import org.rung.model.Suite;
import org.rung.model.query.DocumentKey;
import org.rung.model.query.Elements;
import org.rung.model.query.NamingScheme;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Protocols;

/** The protocol, the parties, the structure and the identifiers of a suite. */
public class SuiteChecks extends Checks {
    @Check
    public void protocolIsKnown(Specification specification) {
        oneOf(
                "protocol",
                specification.getProtocol(),
                Protocols.names(),
                specification,
                Literals.SPECIFICATION__PROTOCOL);
        Vocabulary vocabulary =
                specification instanceof Suite suite ? Vocabulary.ofWhole(suite) : Vocabulary.of(specification);
        List<String> named = vocabulary.sources().stream()
                .map(Specification::getProtocol)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (named.size() > 1) {
            error("its parts name different protocols: " + Names.list(named, "and"), Literals.NAMED__NAME);
        }
        if (!specification.getDictionaries().isEmpty()) {
            attempt(
                    () -> Vocabulary.of(specification).dictionary(),
                    specification,
                    Literals.SPECIFICATION__DICTIONARIES);
        }
    }

    @Check
    public void suiteCanBeRun(Suite suite) {
        Vocabulary vocabulary = Vocabulary.ofWhole(suite);
        if (Suites.purposes(suite).stream()
                .allMatch(entry -> entry.purpose().getSteps().isEmpty())) {
            return;
        }
        if (vocabulary.protocol().isEmpty()) {
            error(
                    "the suite names no protocol; add 'protocol' and one of " + Names.list(Protocols.names(), "or"),
                    Literals.NAMED__NAME);
        }
        if (vocabulary.all(Party.class).size() < 2) {
            error("a suite needs at least two parties", Literals.NAMED__NAME);
        }
    }

    @Check
    public void partsAreIncludedOnce(Suite suite) {
        Set<Part> seen = new HashSet<>();
        Stream.<Specification>concat(Stream.of(suite), Suites.includedParts(suite).stream())
                .flatMap(holder -> Elements.inside(holder, Inclusion.class).stream())
                .map(Inclusion::getPart)
                .filter(part -> Elements.exists(part) && !seen.add(part))
                .forEach(part ->
                        error("the part '" + part.getName() + "' is included more than once", Literals.NAMED__NAME));
    }

    @Check
    public void identifiersAreUniqueAndFitTheScheme(Suite suite) {
        List<PurposeEntry> entries = Suites.purposes(suite).stream()
                .filter(entry -> entry.identifier() != null)
                .toList();
        Set<String> taken = entries.stream().map(PurposeEntry::identifier).collect(Collectors.toSet());
        Map<String, Purpose> seen = new HashMap<>();
        for (PurposeEntry entry : entries) {
            // Results are files named after the identifier, and many file systems are blind to case.
            Purpose earlier = seen.putIfAbsent(entry.identifier().toUpperCase(Locale.ROOT), entry.purpose());
            if (earlier != null) {
                badIdentifier(entry, "is already used at " + placeOf(earlier, entry.purpose()), taken);
            } else if (!NamingScheme.fits(entry)) {
                badIdentifier(entry, "does not follow the naming scheme " + suite.getNaming(), taken);
            }
        }
    }

    /** A purpose in another file is reported at the suite, as only the file being checked can be marked. */
    private void badIdentifier(PurposeEntry entry, String problem, Set<String> taken) {
        Optional<String> free = NamingScheme.nextFree(entry, taken);
        String message = "the identifier " + entry.identifier() + " " + problem
                + free.map(next -> "; the next free one is " + next).orElse("");
        if (entry.purpose().eResource() == entry.suite().eResource()) {
            error(message, entry.purpose(), Literals.NAMED__NAME, Problem.BAD_IDENTIFIER, free.orElse(""));
        } else {
            error(placeOf(entry.purpose(), entry.suite()) + ": " + message, entry.suite(), Literals.NAMED__NAME);
        }
    }

    @Check
    public void documentEntriesAreKnown(FrontMatter document) {
        Set<DocumentKey> seen = new HashSet<>();
        for (DocumentEntry entry : document.getEntries()) {
            oneOf("document entry", entry.getKey(), DocumentKey.keys(), entry, Literals.DOCUMENT_ENTRY__KEY);
            DocumentKey.find(entry.getKey()).ifPresent(key -> {
                if (!key.takes(entry.getTexts().size())) {
                    error("'" + entry.getKey() + "' takes " + key.texts(), entry, Literals.DOCUMENT_ENTRY__KEY);
                } else if (!seen.add(key) && !key.repeatable()) {
                    error("'" + entry.getKey() + "' may stand only once", entry, Literals.DOCUMENT_ENTRY__KEY);
                }
            });
        }
    }
}
