package org.rung.lang.pics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.rung.core.Diagnostic;
import org.rung.core.SourceLocation;
import org.rung.model.Item;
import org.rung.model.Proforma;
import org.rung.model.pics.Answers;
import org.rung.model.pics.Coverage;
import org.rung.model.pics.Decision;
import org.rung.model.pics.Reply;
import org.rung.model.pics.Support;
import org.rung.model.query.PurposeEntry;

/** A statement is a number here, with a bit for each item; the oracle tries them all and shares no code with the product. */
class BruteForceTest {
    private static final int ITEMS = 5;
    private static final int STATEMENTS = 1 << ITEMS;
    private static final String SEED = "9646";

    record Condition(String text, IntPredicate holds) {}

    record Rule(String text, IntFunction<String> mark) {}

    record World(List<Rule> rules, boolean exclusive, List<Condition> selections) {
        PicsFixture parse() {
            String items = IntStream.range(0, ITEMS)
                    .mapToObj(
                            i -> "item I%d \"q\" %s\n".formatted(i, rules.get(i).text()))
                    .collect(Collectors.joining());
            return PicsFixture.of(
                    (exclusive ? "exactly one of o.1 " : "") + "table \"1\" \"t\" {\n" + items + "}",
                    selections.stream().map(Condition::text).toArray(String[]::new));
        }

        boolean valid(int statement) {
            int members = 0;
            int chosen = 0;
            for (int i = 0; i < ITEMS; i++) {
                String mark = rules.get(i).mark().apply(statement);
                boolean yes = has(statement, i);
                if (yes ? mark.equals("x") || mark.equals("n/a") : mark.equals("m")) {
                    return false;
                }
                members += mark.equals("o.1") ? 1 : 0;
                chosen += mark.equals("o.1") && yes ? 1 : 0;
            }
            return members == 0 || chosen == 1 || chosen > 1 && !exclusive;
        }

        /** A bit for each purpose. */
        int selected(int statement) {
            return IntStream.range(0, selections.size())
                    .filter(i -> selections.get(i).holds().test(statement))
                    .map(i -> 1 << i)
                    .sum();
        }

        int[] validStatements() {
            return IntStream.range(0, STATEMENTS).filter(this::valid).toArray();
        }

        int selectable() {
            return Arrays.stream(validStatements()).map(this::selected).reduce(0, (a, b) -> a | b);
        }

        @Override
        public String toString() {
            return rules.stream().map(Rule::text).toList() + " " + exclusive + " "
                    + selections.stream().map(Condition::text).toList();
        }
    }

    @Property(seed = SEED, tries = 200)
    void selectionIsDecidedJustWhenEveryCompletionAgrees(
            @ForAll("worlds") World world,
            @ForAll @IntRange(max = STATEMENTS - 1) int statement,
            @ForAll @IntRange(max = STATEMENTS - 1) int answered) {
        int[] completions = IntStream.range(0, STATEMENTS)
                .filter(each -> ((each ^ statement) & answered) == 0)
                .toArray();
        List<PurposeEntry> purposes = world.parse().purposes();
        for (int i = 0; i < purposes.size(); i++) {
            IntPredicate holds = world.selections().get(i).holds();
            Decision decision = answers(statement, answered).decide(purposes.get(i));
            long selecting = Arrays.stream(completions).filter(holds).count();
            Decision.Kind partly = selecting == 0 ? Decision.Kind.NOT_SELECTED : Decision.Kind.UNDECIDED;
            assertEquals(selecting == completions.length ? Decision.Kind.SELECTED : partly, decision.kind());
            assertEquals(
                    names(item -> !has(answered, item) && matters(item, holds, Arrays.stream(completions))),
                    decision.unanswered().stream().sorted().toList());
        }
    }

    @Property(seed = SEED, tries = 100)
    void theReviewAcceptsJustTheValidStatements(@ForAll("worlds") World world) {
        List<Proforma> proformas = world.parse().proformas();
        for (int statement = 0; statement < STATEMENTS; statement++) {
            List<Diagnostic> findings = answers(statement, STATEMENTS - 1).review(proformas);
            assertEquals(world.valid(statement), findings.stream().noneMatch(Diagnostic::isError), findings::toString);
        }
    }

    @Property(seed = SEED, tries = 200)
    void theSolverFindsTheUnselectablePurposesAndUncoveredItems(@ForAll("worlds") World world) {
        List<PurposeEntry> purposes = world.parse().purposes();
        Coverage coverage = new Coverage(purposes);
        assertEquals((1 << purposes.size()) - 1 - world.selectable(), bits(purposes, coverage.unselectable()));
        assertEquals(
                names(item -> !world.rules().get(item).text().matches("(requires .* )?status i")
                        && Arrays.stream(world.validStatements()).anyMatch(statement -> has(statement, item))
                        && IntStream.range(0, purposes.size())
                                .filter(i -> has(world.selectable(), i))
                                .noneMatch(i -> matters(
                                        item, world.selections().get(i).holds(), IntStream.range(0, STATEMENTS)))),
                coverage.uncovered().stream().map(Item::getName).toList());
    }

    @Property(seed = SEED, tries = 300)
    void noFewerConfigurationsSelectEverything(@ForAll("worlds") World world) {
        int fewest = 0;
        for (Set<Integer> reached = Set.of(0); !reached.contains(world.selectable()); fewest++) {
            reached = reached.stream()
                    .flatMap(sofar ->
                            Arrays.stream(world.validStatements()).mapToObj(next -> sofar | world.selected(next)))
                    .collect(Collectors.toSet());
        }
        List<PurposeEntry> purposes = world.parse().purposes();
        List<Coverage.Configuration> cover = new Coverage(purposes).fewestConfigurations();
        assertEquals(fewest, cover.size());
        int selected = 0;
        for (Coverage.Configuration configuration : cover) {
            List<Support> answers = List.copyOf(configuration.answers().values());
            int statement = IntStream.range(0, ITEMS)
                    .map(i -> answers.get(i) == Support.YES ? 1 << i : 0)
                    .sum();
            assertTrue(world.valid(statement));
            assertEquals(world.selected(statement), bits(purposes, configuration.selected()));
            selected |= world.selected(statement);
        }
        assertEquals(world.selectable(), selected);
    }

    @Provide
    Arbitrary<World> worlds() {
        Arbitrary<Rule> plain = statuses(1).map(status -> new Rule("status " + status.text(), status.mark()));
        Arbitrary<Rule> withPrerequisite = Combinators.combine(conditions(1), plain)
                .as((needed, rule) -> new Rule(
                        "requires " + needed.text() + " " + rule.text(),
                        s -> needed.holds().test(s) ? rule.mark().apply(s) : "n/a"));
        return Combinators.combine(
                        Arbitraries.oneOf(List.of(plain, plain, withPrerequisite))
                                .list()
                                .ofSize(ITEMS),
                        Arbitraries.of(false, true),
                        conditions(3).list().ofMinSize(4).ofMaxSize(9))
                .as(World::new);
    }

    private static Arbitrary<Rule> statuses(int depth) {
        Arbitrary<Rule> fixed = Arbitraries.of("o", "o.1", "m", "x", "i", "n/a")
                .flatMap(mark -> Arbitraries.of(mark, "o", "o.1"))
                .map(mark -> new Rule(mark, s -> mark));
        if (depth == 0) {
            return fixed;
        }
        Arbitrary<Rule> conditional = Combinators.combine(conditions(1), statuses(depth - 1), statuses(depth - 1))
                .as((test, yes, no) -> new Rule(
                        "if %s then %s else %s".formatted(test.text(), yes.text(), no.text()),
                        s -> (test.holds().test(s) ? yes : no).mark().apply(s)));
        return Arbitraries.oneOf(List.of(fixed, conditional));
    }

    private static Arbitrary<Condition> conditions(int depth) {
        Arbitrary<Condition> item = Arbitraries.of(0, 1, 2, 3, 4).map(i -> new Condition("I" + i, s -> has(s, i)));
        if (depth == 0) {
            return item;
        }
        Arbitrary<Condition> part = conditions(depth - 1);
        return Arbitraries.oneOf(List.of(
                part,
                part.map(a -> new Condition("not " + a.text(), a.holds().negate())),
                Combinators.combine(part, part)
                        .as((a, b) -> new Condition(
                                "(%s and %s)".formatted(a.text(), b.text()),
                                a.holds().and(b.holds()))),
                Combinators.combine(part, part)
                        .as((a, b) -> new Condition(
                                "(%s or %s)".formatted(a.text(), b.text()),
                                a.holds().or(b.holds())))));
    }

    private static Answers answers(int statement, int answered) {
        SourceLocation place = SourceLocation.of(Path.of("answers.csv"));
        return new Answers(
                place.file(),
                IntStream.range(0, ITEMS)
                        .filter(i -> has(answered, i))
                        .mapToObj(i -> new Reply(place, "", "I" + i, has(statement, i) ? "Y" : "N", List.of()))
                        .toList());
    }

    private static boolean matters(int item, IntPredicate holds, IntStream statements) {
        return statements.anyMatch(each -> holds.test(each) != holds.test(each ^ 1 << item));
    }

    private static List<String> names(IntPredicate items) {
        return IntStream.range(0, ITEMS).filter(items).mapToObj(i -> "I" + i).toList();
    }

    private static int bits(List<PurposeEntry> all, List<PurposeEntry> some) {
        return some.stream().mapToInt(entry -> 1 << all.indexOf(entry)).sum();
    }

    private static boolean has(int bits, int index) {
        return (bits >> index & 1) == 1;
    }
}
