package org.rung.model.pics;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.model.Item;
import org.rung.model.Predicate;
import org.rung.model.Proforma;
import org.rung.model.Selection;
import org.rung.model.Statement;
import org.rung.model.query.ItemNames;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;

/** A supplier's statement, whatever its file format. An item without a usable answer is unknown, never "no". */
public final class Answers {
    private final SourceLocation location;
    private final List<Reply> replies;
    private final Map<String, List<Reply>> byItem;

    public Answers(Path file, List<Reply> replies) {
        this(SourceLocation.of(file), replies);
    }

    private Answers(SourceLocation location, List<Reply> replies) {
        this.location = location;
        this.replies = List.copyOf(replies);
        this.byItem = replies.stream().collect(Collectors.groupingBy(reply -> ItemNames.key(reply.item())));
    }

    /** The answers of one or more statements together. */
    public static Answers of(List<Statement> statements) {
        return new Answers(
                Locations.of(statements.get(0)),
                statements.stream()
                        .flatMap(statement -> statement.getAnswers().stream()
                                .map(answer -> new Reply(
                                        Locations.of(answer),
                                        Objects.requireNonNullElse(statement.getProforma(), ""),
                                        answer.getItem(),
                                        answer.getSupport(),
                                        answer.getValues().stream()
                                                .map(PicsText::of)
                                                .toList())))
                        .toList());
    }

    public List<Reply> replies() {
        return replies;
    }

    /** Empty if the item is unanswered, or its answer cannot be read, or its answers disagree. */
    public Optional<Support> support(Item item) {
        List<Optional<Support>> given = answersTo(item).stream()
                .map(reply -> Support.parse(reply.support()))
                .distinct()
                .toList();
        return given.size() == 1 ? given.get(0) : Optional.empty();
    }

    /** The status that the other answers give an item; empty while it depends on unanswered ones. */
    public Optional<StatusMark> status(Item item) {
        List<StatusMark> possible = Proformas.cases(item).stream()
                .filter(each -> !holds(each.when()).equals(Optional.of(false)))
                .map(Proformas.StatusCase::mark)
                .distinct()
                .toList();
        return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
    }

    public Decision decide(PurposeEntry entry) {
        List<Predicate> conditions =
                entry.selections().stream().map(Selection::getCondition).toList();
        if (conditions.isEmpty()) {
            return new Decision(Decision.Kind.SELECTED, List.of(), "it has no selection condition");
        }
        Formula formula = Formula.selecting(entry);
        Optional<Boolean> selected = holds(formula);
        if (selected.isEmpty()) {
            List<String> open = Solver.decisive(formula.given(this::supported)).stream()
                    .map(Item::getName)
                    .toList();
            String explanation = PicsText.allOf(conditions) + " depends on " + Names.list(open, "and") + ", which "
                    + (open.size() == 1 ? "has" : "have") + " no usable answer";
            return new Decision(Decision.Kind.UNDECIDED, open, explanation);
        }
        return new Decision(
                selected.get() ? Decision.Kind.SELECTED : Decision.Kind.NOT_SELECTED,
                List.of(),
                PicsText.allOf(conditions) + (selected.get() ? " holds" : " does not hold") + ": " + describe(formula));
    }

    /** The static conformance review of ISO/IEC 9646, against all proformas that the statement is to answer. */
    public List<Diagnostic> review(List<Proforma> proformas) {
        return new Review(this, proformas.stream().distinct().toList()).findings();
    }

    /** What is wrong with the answers whatever their proforma says. */
    public List<Diagnostic> flaws() {
        return Review.flaws(replies);
    }

    SourceLocation location() {
        return location;
    }

    /** The lines that name an item, including those left open. */
    List<Reply> linesFor(Item item) {
        return byItem.getOrDefault(ItemNames.key(item.getName()), List.of()).stream()
                .filter(reply -> isFor(reply, Proformas.owner(item)))
                .toList();
    }

    /** More than one only in a statement that fails the review. */
    public List<Reply> answersTo(Item item) {
        return linesFor(item).stream()
                .filter(reply -> !reply.support().isEmpty())
                .toList();
    }

    static boolean isFor(Reply reply, Proforma proforma) {
        return reply.proforma().isEmpty() || reply.proforma().equalsIgnoreCase(proforma.getName());
    }

    /** Empty only if some way of answering the open items makes the formula true, and another makes it false. */
    Optional<Boolean> holds(Formula formula) {
        Formula rest = formula.given(this::supported);
        return Solver.decisive(rest).isEmpty()
                ? Optional.of(rest.given(item -> Optional.of(false)).equals(Formula.TRUE))
                : Optional.empty();
    }

    /** {@code MC 7 = Y, MC 8 = N}. */
    String describe(Formula formula) {
        return formula.items().stream()
                .map(item -> item.getName()
                        + support(item).map(support -> " = " + support.mark()).orElse(" unanswered"))
                .collect(Collectors.joining(", "));
    }

    private Optional<Boolean> supported(Item item) {
        return support(item).map(Support.YES::equals);
    }
}
