package org.rung.model.pics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rung.core.Diagnostic;
import org.rung.core.Names;
import org.rung.core.Printable;
import org.rung.core.SourceLocation;
import org.rung.model.Item;
import org.rung.model.Proforma;
import org.rung.model.query.ItemNames;

/** One static conformance review. */
final class Review {
    /** Beyond this many unknown items the statement is for something else, and hints only cost time. */
    private static final int MOST_HINTS = 100;

    private static final int LONGEST_QUOTE = 60;

    private final Answers answers;
    private final List<Proforma> proformas;
    private final List<Diagnostic> findings = new ArrayList<>();

    Review(Answers answers, List<Proforma> proformas) {
        this.answers = answers;
        this.proformas = proformas;
    }

    List<Diagnostic> findings() {
        findings.addAll(answers.flaws());
        checkNames();
        for (Proforma proforma : proformas) {
            if (answers.replies().stream().noneMatch(reply -> Answers.isFor(reply, proforma))) {
                error(
                        answers.location(),
                        "the statement has no answers for the proforma " + proforma.getName() + elsewhere());
                continue;
            }
            Proformas.items(proforma).forEach(this::check);
            Proformas.optionGroups(proforma).forEach(this::check);
        }
        return findings.stream()
                .sorted(Comparator.comparingInt(finding -> finding.location().line()))
                .toList();
    }

    private String elsewhere() {
        List<String> named =
                answers.replies().stream().map(Reply::proforma).distinct().toList();
        return named.isEmpty() ? "" : "; it is for " + Names.list(named, "and");
    }

    static List<Diagnostic> flaws(List<Reply> replies) {
        List<Diagnostic> flaws = new ArrayList<>();
        Map<String, List<Reply>> earlier = new HashMap<>();
        for (Reply reply : replies) {
            if (reply.support().isEmpty()) {
                continue;
            }
            if (Support.parse(reply.support()).isEmpty()) {
                flaws.add(Diagnostic.error(
                        reply.location(),
                        "the answer " + quote(reply.support()) + " to " + quote(reply.item()) + " is not Y, N or N/A"));
            }
            List<Reply> same = earlier.computeIfAbsent(ItemNames.key(reply.item()), key -> new ArrayList<>());
            same.stream()
                    .filter(first -> overlap(first, reply))
                    .findFirst()
                    .ifPresentOrElse(first -> flaws.add(duplicate(first, reply)), () -> same.add(reply));
        }
        return flaws;
    }

    private static boolean overlap(Reply first, Reply second) {
        return first.proforma().isEmpty()
                || second.proforma().isEmpty()
                || first.proforma().equalsIgnoreCase(second.proforma());
    }

    private static Diagnostic duplicate(Reply first, Reply second) {
        return Diagnostic.error(
                second.location(),
                "duplicate answer to " + quote(second.item()) + ": line "
                        + first.location().line() + " already says " + quote(first.support()));
    }

    /** A line that is left open and names no item is a heading. Lines for other proformas are not under review. */
    private void checkNames() {
        List<Item> items = proformas.stream()
                .flatMap(proforma -> Proformas.items(proforma).stream())
                .toList();
        Map<String, List<Item>> byKey =
                items.stream().collect(Collectors.groupingBy(item -> ItemNames.key(item.getName())));
        int unknown = 0;
        for (Reply reply : answers.replies()) {
            if (reply.support().isEmpty() || proformas.stream().noneMatch(proforma -> Answers.isFor(reply, proforma))) {
                continue;
            }
            List<String> owners = byKey.getOrDefault(ItemNames.key(reply.item()), List.of()).stream()
                    .map(Proformas::owner)
                    .filter(owner -> Answers.isFor(reply, owner))
                    .map(Proforma::getName)
                    .toList();
            if (owners.isEmpty()) {
                String hint = ++unknown > MOST_HINTS || reply.item().length() > LONGEST_QUOTE
                        ? ""
                        : Names.hint(
                                reply.item(), items.stream().map(Item::getName).toList());
                error(reply.location(), "unknown PICS item " + quote(reply.item()) + hint);
            } else if (owners.size() > 1) {
                warning(
                        reply.location(),
                        reply.item() + " is an item of " + Names.list(owners, "and")
                                + ", and this answer counts for each; name the proforma to answer them apart");
            }
        }
    }

    private void check(Item item) {
        Optional<StatusMark> status = answers.status(item);
        if (answers.answersTo(item).isEmpty()) {
            checkUnanswered(item, status.map(StatusMark::kind).orElse(StatusMark.Kind.OPTIONAL));
        }
        answers.support(item).ifPresent(support -> {
            status.ifPresent(mark -> checkSupport(item, mark.kind(), support));
            checkValues(item, support);
        });
    }

    /** A supplier may skip a table that does not apply. */
    private void checkUnanswered(Item item, StatusMark.Kind status) {
        if (status == StatusMark.Kind.NOT_APPLICABLE) {
            if (answers.holds(Proformas.tablePrerequisite(item)).orElse(true)) {
                warning(placeOf(item), label(item) + " is unanswered; it does not apply, so answer N/A");
            }
        } else if (status != StatusMark.Kind.OUT_OF_SCOPE) {
            error(placeOf(item), label(item) + " is unanswered");
        }
    }

    private void checkSupport(Item item, StatusMark.Kind status, Support support) {
        boolean supported = support == Support.YES;
        boolean optional = status == StatusMark.Kind.OPTIONAL || status == StatusMark.Kind.GROUPED;
        if (status == StatusMark.Kind.MANDATORY && !supported) {
            error(placeOf(item), label(item) + " is mandatory" + because(item) + ", but is not supported");
        } else if (status == StatusMark.Kind.PROHIBITED && supported) {
            error(placeOf(item), label(item) + " is prohibited" + because(item) + ", but is supported");
        } else if (status == StatusMark.Kind.NOT_APPLICABLE && supported) {
            error(placeOf(item), label(item) + " does not apply" + because(item) + ", but is supported");
        } else if (optional && support == Support.NOT_APPLICABLE) {
            warning(placeOf(item), label(item) + " applies" + because(item) + ", so its N/A counts as N");
        }
    }

    private String because(Item item) {
        return Proformas.cases(item).stream()
                .map(Proformas.StatusCase::when)
                .filter(when -> !when.items().isEmpty() && answers.holds(when).orElse(false))
                .findFirst()
                .map(when -> " as " + answers.describe(when))
                .orElse("");
    }

    private void checkValues(Item item, Support support) {
        List<String> stated = answers.answersTo(item).get(0).values();
        String allowed = PicsText.allowedValues(item);
        if (support != Support.YES) {
            return;
        }
        if (item.getAllowed().isEmpty()) {
            if (!stated.isEmpty()) {
                warning(placeOf(item), label(item) + " asks for no value");
            }
        } else if (stated.isEmpty()) {
            error(placeOf(item), label(item) + " needs the supported values, out of " + allowed);
        } else if (stated.contains(PicsText.NO_VALUE)) {
            error(placeOf(item), ItemValues.NOT_PLAIN);
        } else {
            stated.stream()
                    .filter(value -> !ItemValues.allows(item, value))
                    .forEach(value -> error(
                            placeOf(item),
                            "the value " + quote(value) + " of " + label(item) + " is out of range; it allows "
                                    + allowed));
        }
    }

    /** While a member's status or answer is open, it may still be the chosen one. */
    private void check(Proformas.OptionGroup group) {
        List<Item> members = group.members().stream()
                .filter(member -> answers.holds(member.when()).orElse(false))
                .map(Proformas.StatusCase::item)
                .toList();
        List<Item> chosen = members.stream()
                .filter(item -> answers.support(item).equals(Optional.of(Support.YES)))
                .toList();
        boolean possible = group.members().stream()
                .anyMatch(member -> answers.holds(member.when().and(new Formula.Supported(member.item())))
                        .orElse(true));
        String rule = "option group " + group.name() + " needs " + (group.exclusive() ? "exactly" : "at least")
                + " one of " + names(members);
        if (!members.isEmpty() && !possible) {
            error(placeOf(members.get(0)), rule + ", but none is supported");
        } else if (group.exclusive() && chosen.size() > 1) {
            error(placeOf(chosen.get(1)), rule + ", but " + names(chosen) + " are supported");
        }
    }

    private SourceLocation placeOf(Item item) {
        List<Reply> given = answers.answersTo(item);
        return (given.isEmpty() ? answers.linesFor(item) : given)
                .stream().findFirst().map(Reply::location).orElse(answers.location());
    }

    private static String label(Item item) {
        return item.getName() + " (" + item.getTitle() + ")";
    }

    private static String names(List<Item> items) {
        return Names.list(items.stream().map(Item::getName).toList(), "and");
    }

    /** A cell may hold anything, and a diagnostic is one line. */
    private static String quote(String written) {
        String line = Printable.of(written);
        return "'" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "'";
    }

    private void error(SourceLocation place, String message) {
        findings.add(Diagnostic.error(place, message));
    }

    private void warning(SourceLocation place, String message) {
        findings.add(Diagnostic.warning(place, message));
    }
}
