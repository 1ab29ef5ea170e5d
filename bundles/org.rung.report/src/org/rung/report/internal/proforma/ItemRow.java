package org.rung.report.internal.proforma;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.model.Annotated;
import org.rung.model.FixedStatus;
import org.rung.model.Item;
import org.rung.model.Proforma;
import org.rung.model.Table;
import org.rung.model.pics.PicsText;
import org.rung.model.pics.Reply;
import org.rung.model.pics.StatusMark;
import org.rung.model.pics.Support;
import org.rung.model.query.Elements;
import org.rung.report.Supplied;
import org.rung.report.internal.prose.English;

/** An item of a proforma in words, with the supplier's answer if there is one. */
record ItemRow(
        String item,
        String description,
        String reference,
        String status,
        String support,
        String allowed,
        String values) {
    static ItemRow of(Item item, Optional<Supplied> statement) {
        String status = PicsText.of(item.getStatus());
        List<Reply> replies =
                statement.map(supplied -> supplied.answers().answersTo(item)).orElse(List.of());
        String support = statement
                .flatMap(supplied -> supplied.answers().support(item))
                .map(Support::mark)
                .orElseGet(() -> replies.stream().map(Reply::support).collect(Collectors.joining(" or ")));
        return new ItemRow(
                item.getName(),
                English.join("\n", item.getTitle(), item.getNote()),
                Objects.requireNonNullElse(item.getClause(), ""),
                item.getPrerequisite() == null ? status : PicsText.of(item.getPrerequisite()) + ": " + status,
                support,
                PicsText.allowedValues(item),
                replies.stream().flatMap(reply -> reply.values().stream()).collect(Collectors.joining(", ")));
    }

    static Optional<String> prerequisite(Table table) {
        return Optional.ofNullable(table.getPrerequisite()).map(condition -> "Prerequisite: " + PicsText.of(condition));
    }

    /** What each status o.n of a table demands, and then the notes. */
    static List<String> footnotes(Table table) {
        Proforma proforma = (Proforma) table.eContainer();
        Stream<String> groups = Elements.inside(table, FixedStatus.class).stream()
                .flatMap(status -> StatusMark.parse(status.getText()).stream())
                .filter(mark -> mark.kind() == StatusMark.Kind.GROUPED)
                .distinct()
                .map(mark -> mark.text() + ": " + (isExclusive(proforma, mark) ? "exactly" : "at least")
                        + " one of the items with this status shall be supported.");
        return Stream.concat(groups, remarks(table).stream()).toList();
    }

    private static boolean isExclusive(Proforma proforma, StatusMark mark) {
        return proforma.getOptions().stream()
                .anyMatch(rule -> StatusMark.parse(rule.getStatus()).equals(Optional.of(mark)));
    }

    static List<String> remarks(Annotated element) {
        return Stream.concat(
                        element.getNotes().stream(),
                        element.getUnverified().stream().map(why -> "Unverified: " + English.ended(why)))
                .toList();
    }
}
