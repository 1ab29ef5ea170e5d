package org.rung.ui.internal.pics;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.lang.Sources;
import org.rung.model.Proforma;
import org.rung.model.Suite;
import org.rung.model.Table;
import org.rung.model.pics.Answers;
import org.rung.model.pics.Decision;
import org.rung.model.pics.PicsText;
import org.rung.model.pics.Reply;
import org.rung.model.pics.StatusMark;
import org.rung.model.query.Elements;
import org.rung.model.query.ItemNames;
import org.rung.model.query.Locations;
import org.rung.model.query.Suites;
import org.rung.model.query.Vocabulary;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Resources;

/**
 * A statement laid beside its proforma, reviewed, with what it selects.
 *
 * @param selections one sentence for each suite that uses the proforma
 * @param findings those that belong to no one row
 */
record Sheet(String title, List<Line> lines, List<String> selections, List<String> findings) {
    /** The row of an item or, with an empty {@code item}, the heading of a table. */
    record Line(
            String proforma,
            String item,
            String question,
            String status,
            String allowed,
            StatementText.Entry entry,
            List<Diagnostic> problems) {
        boolean isHeading() {
            return item.isEmpty();
        }

        String key() {
            return proforma + "/" + (isHeading() ? question : item);
        }
    }

    /** {@code saved} holds the other files, which are parsed only once for many answers. */
    static Sheet of(Path file, String text, Sources saved) {
        try {
            StatementText statement = new StatementText(file, text);
            Answers answers = Answers.of(statement.statements());
            List<Suite> suites = Inventory.current().listings().stream()
                    .filter(listing -> listing.trouble().isEmpty()
                            && Resources.projectOf(file).equals(Optional.of(listing.project())))
                    .flatMap(listing -> Elements.ofType(saved.units(listing.file()), Suite.class).stream())
                    .toList();
            List<Proforma> proformas = proformasOf(file, statement, suites, saved);
            List<Diagnostic> findings = answers.review(proformas);
            List<Line> lines = proformas.stream()
                    .flatMap(proforma -> proforma.getTables().stream()
                            .flatMap(table -> linesOf(proforma.getName(), table, statement, answers, findings)))
                    .toList();
            List<String> selections = suites.stream()
                    .filter(suite -> Vocabulary.ofWhole(suite)
                            .proforma()
                            .filter(proformas::contains)
                            .isPresent())
                    .map(suite -> selection(suite, answers))
                    .toList();
            return new Sheet(
                    Elements.titleOf(statement.statements().get(0)),
                    lines,
                    selections,
                    findings.stream()
                            .filter(finding -> lines.stream()
                                    .noneMatch(line -> line.problems().contains(finding)))
                            .map(Diagnostic::message)
                            .toList());
        } catch (InputException unusable) {
            return new Sheet("PICS statement", List.of(), List.of(), List.of(unusable.getMessage()));
        }
    }

    /** Those that the file imports, or else those of the project's suites. */
    private static List<Proforma> proformasOf(Path file, StatementText statement, List<Suite> suites, Sources saved) {
        Predicate<Proforma> meant = proforma -> statement.statements().stream()
                .anyMatch(
                        each -> each.getProforma() == null || each.getProforma().equalsIgnoreCase(proforma.getName()));
        List<Proforma> found = saved.withImports(file).stream()
                .flatMap(each -> Elements.ofType(saved.units(each), Proforma.class).stream())
                .filter(meant)
                .toList();
        if (found.isEmpty()) {
            found = suites.stream()
                    .flatMap(suite -> Vocabulary.ofWhole(suite).proforma().stream())
                    .distinct()
                    .filter(meant)
                    .toList();
        }
        if (found.isEmpty()) {
            throw new InputException(
                    "The proforma of this statement is not in the project. Import its file on the Source page, and save.");
        }
        List<Path> files =
                found.stream().map(proforma -> Locations.of(proforma).file()).toList();
        if (files.stream()
                .filter(each -> !each.equals(file))
                .flatMap(each -> saved.problems(each).stream())
                .anyMatch(problem -> problem.diagnostic().isError())) {
            throw new InputException("The proforma has errors; the Problems view lists them.");
        }
        return found;
    }

    private static Stream<Line> linesOf(
            String proforma, Table table, StatementText statement, Answers answers, List<Diagnostic> findings) {
        Line heading = new Line(
                proforma, "", table.getName() + "  " + table.getTitle(), "", "", StatementText.Entry.NONE, List.of());
        return Stream.concat(Stream.of(heading), table.getItems().stream().map(item -> {
            Pattern named = Pattern.compile("(?<![\\w./])" + Pattern.quote(item.getName()) + "(?![\\w/]|\\.\\d)");
            List<SourceLocation> places = answers.replies().stream()
                    .filter(reply -> ItemNames.key(reply.item()).equals(ItemNames.key(item.getName())))
                    .map(Reply::location)
                    .toList();
            List<Diagnostic> problems = findings.stream()
                    .filter(finding -> answers.replies().stream()
                                    .anyMatch(reply -> reply.location().equals(finding.location()))
                            ? places.contains(finding.location())
                            : named.matcher(finding.message()).find())
                    .toList();
            return new Line(
                    proforma,
                    item.getName(),
                    item.getTitle(),
                    answers.status(item).map(StatusMark::text).orElse(PicsText.of(item.getStatus())),
                    PicsText.allowedValues(item),
                    statement.entry(proforma, item.getName()),
                    problems);
        }));
    }

    private static String selection(Suite suite, Answers answers) {
        List<Decision.Kind> kinds = Suites.purposes(suite).stream()
                .map(entry -> answers.decide(entry).kind())
                .toList();
        int undecided = Collections.frequency(kinds, Decision.Kind.UNDECIDED);
        return suite.getName() + ": " + Collections.frequency(kinds, Decision.Kind.SELECTED) + " of "
                + Names.count(kinds.size(), "purpose") + " selected"
                + (undecided == 0 ? "" : ", " + undecided + " undecided");
    }

    long problems() {
        return findings.size()
                + lines.stream()
                        .flatMap(line -> line.problems().stream())
                        .distinct()
                        .count();
    }
}
