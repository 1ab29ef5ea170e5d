package org.rung.report.internal.tsstp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.Names;
import org.rung.model.Suite;
import org.rung.model.Unit;
import org.rung.model.query.DocumentKey;
import org.rung.report.Catalogue;
import org.rung.report.internal.doc.Cover;

/** The front matter of a suite. A campaign, or several suites together, have the references and terms of them all. */
public final class Front {
    private final Catalogue catalogue;
    private final boolean single;

    public Front(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.single = catalogue.units().size() == 1 && catalogue.units().get(0) instanceof Suite;
    }

    static List<List<String>> entries(Suite suite, DocumentKey key) {
        return Stream.ofNullable(suite.getDocument())
                .flatMap(document -> document.getEntries().stream())
                .filter(entry -> entry.getKey().equals(key.key()))
                .map(entry -> List.copyOf(entry.getTexts()))
                .toList();
    }

    /** The entries of all suites, one for each first text. */
    List<List<String>> merged(DocumentKey key) {
        Set<String> seen = new HashSet<>();
        return catalogue.suites().stream()
                .flatMap(suite -> entries(suite, key).stream())
                .filter(entry -> seen.add(entry.get(0)))
                .toList();
    }

    /** The entries that speak of one suite's document, and so fit no other. */
    List<List<String>> own(DocumentKey key) {
        return single ? entries(catalogue.suites().get(0), key) : List.of();
    }

    List<String> texts(DocumentKey key, String... otherwise) {
        List<String> texts = own(key).stream().flatMap(List::stream).toList();
        return texts.isEmpty() ? List.of(otherwise) : texts;
    }

    String text(DocumentKey key) {
        return String.join(" ", texts(key));
    }

    /** The designations of the base standards; empty if no suite gives one. */
    public String base() {
        return Names.list(
                merged(DocumentKey.BASE).stream().map(entry -> entry.get(0)).toList(), "and");
    }

    Cover cover() {
        return cover(
                text(DocumentKey.NUMBER),
                text(DocumentKey.KIND),
                texts(DocumentKey.TITLE, catalogue.title() + ";", "Test Suite Structure and Test Purposes (TSS&TP)"));
    }

    /** The cover of another document of the same suite. */
    public Cover cover(String kind) {
        return cover("", "", List.of(catalogue.title() + ";", kind));
    }

    private Cover cover(String number, String kind, List<String> title) {
        String name = catalogue.units().stream().map(Unit::getName).collect(Collectors.joining(", "));
        return new Cover(
                number.isEmpty() ? name : number,
                text(DocumentKey.VERSION),
                text(DocumentKey.DATE),
                kind,
                title,
                text(DocumentKey.ORGANIZATION),
                List.of());
    }
}
