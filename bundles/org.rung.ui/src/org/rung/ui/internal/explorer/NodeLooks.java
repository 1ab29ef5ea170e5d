package org.rung.ui.internal.explorer;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StyledString;
import org.rung.model.pics.Decision;
import org.rung.trace.Verdict;
import org.rung.ui.internal.Cell;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Listing;
import org.rung.ui.internal.workspace.Node;
import org.rung.ui.internal.workspace.Resources;
import org.rung.ui.internal.workspace.RunHistory;

/** The icon, words and tool tip of each node of the suite explorer. */
final class NodeLooks {
    private final Inventory inventory;
    private final boolean severalProjects;
    private final Map<Path, Map<String, RunHistory.Result>> results = new HashMap<>();
    private final Map<String, String> paths = new HashMap<>();

    NodeLooks(Inventory inventory) {
        this.inventory = inventory;
        severalProjects =
                inventory.listings().stream().map(Listing::project).distinct().count() > 1;
        for (Listing listing : inventory.listings()) {
            results.put(listing.file(), RunHistory.latest(listing));
            notePaths(listing.root(), "");
        }
    }

    private void notePaths(Node node, String above) {
        String path = above + " " + node.name() + " " + node.title();
        paths.put(node.key(), path);
        node.children().forEach(child -> notePaths(child, node.isRoot() ? node.name() : path));
    }

    Optional<RunHistory.Result> resultOf(Node node) {
        return Optional.ofNullable(results.getOrDefault(node.suite(), Map.of()).get(node.name()))
                .filter(result -> node.kind() == Node.Kind.PURPOSE);
    }

    /** What the filter looks at. */
    String words(Node purpose) {
        return paths.get(purpose.key()) + " " + verdictOf(purpose) + " " + selectionOf(purpose);
    }

    private Verdict verdictOf(Node purpose) {
        if (purpose.decision()
                .filter(decision -> decision.kind() == Decision.Kind.NOT_SELECTED)
                .isPresent()) {
            return Verdict.NOT_SELECTED;
        }
        return resultOf(purpose).map(result -> result.outcome().verdict()).orElse(Verdict.NOT_RUN);
    }

    /** Whether a purpose's verdict is that of an earlier text of its suite. */
    private boolean isOutdated(Node purpose) {
        Instant edited = inventory.listing(purpose.suite()).orElseThrow().edited();
        return purpose.isSelected()
                && resultOf(purpose)
                        .filter(result -> result.run().description().started().isBefore(edited))
                        .isPresent();
    }

    private static String selectionOf(Node purpose) {
        return purpose.decision()
                .filter(decision -> !decision.isSelected())
                .map(decision -> decision.kind() == Decision.Kind.UNDECIDED ? "undecided" : "not selected")
                .orElse("");
    }

    Cell of(Node node) {
        return node.kind() == Node.Kind.PURPOSE ? ofPurpose(node) : ofBranch(node);
    }

    private Cell ofPurpose(Node purpose) {
        StyledString text =
                new StyledString(purpose.name(), purpose.isSelected() ? null : StyledString.QUALIFIER_STYLER);
        if (!purpose.isSelected()) {
            text.append("  " + selectionOf(purpose), StyledString.DECORATIONS_STYLER);
        }
        if (isOutdated(purpose)) {
            text.append("  edited since", StyledString.DECORATIONS_STYLER);
        }
        text.append("  " + purpose.title(), StyledString.QUALIFIER_STYLER);
        Verdict verdict = verdictOf(purpose);
        boolean underWay = LiveRun.latest()
                .filter(run -> run.recording().underWay().equals(Optional.of(purpose.name()))
                        && run.settings().suite().equals(Resources.nameOf(purpose.suite())))
                .isPresent();
        Stream<String> tip = Stream.of(
                purpose.title(),
                purpose.decision()
                        .map(decision -> "PICS: " + decision.explanation())
                        .orElse(""),
                resultOf(purpose)
                        .map(result -> "Latest: " + result.outcome().verdict() + ", "
                                + result.run().when() + ", " + result.run().subject() + "\n"
                                + result.outcome().reason())
                        .orElse(""));
        return new Cell(
                text,
                Optional.of(underWay ? Icon.RUN : verdict == Verdict.NOT_RUN ? Icon.PURPOSE : Icon.of(verdict)),
                joined(tip));
    }

    private Cell ofBranch(Node node) {
        List<Node> purposes = node.purposes().toList();
        long selected = purposes.stream().filter(Node::isSelected).count();
        String trouble = inventory
                .listing(node.suite())
                .filter(listing -> node.isRoot())
                .map(Listing::trouble)
                .orElse("");
        StyledString text = new StyledString(node.name())
                .append(" (" + (selected == purposes.size() ? "" : selected + " of ") + purposes.size() + ")")
                .append(trouble.isEmpty() ? "" : "  has errors", StyledString.DECORATIONS_STYLER)
                .append(
                        "  " + (node.isRoot() && severalProjects ? Resources.nameOf(node.suite()) : node.title()),
                        StyledString.QUALIFIER_STYLER);
        Icon plain = node.kind() == Node.Kind.GROUP
                ? Icon.GROUP
                : node.kind() == Node.Kind.SUITE ? Icon.SUITE : Icon.CAMPAIGN;
        Icon icon = trouble.isEmpty()
                ? Icon.ofAll(purposes.stream().map(this::verdictOf).toList()).orElse(plain)
                : Icon.ERROR;
        return new Cell(
                text,
                Optional.of(icon),
                joined(Stream.concat(
                        Stream.of(node.title(), node.isRoot() ? Resources.nameOf(node.suite()) : ""),
                        trouble.lines().limit(3))));
    }

    private static String joined(Stream<String> lines) {
        return lines.filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
