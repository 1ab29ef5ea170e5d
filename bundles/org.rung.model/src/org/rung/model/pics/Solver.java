package org.rung.model.pics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rung.core.InputException;
import org.rung.model.Item;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Asks Sat4j about formulas. One question may be about several statements, which are told apart by number. */
final class Solver {
    /** A limit on work rather than on time gives the same result on every machine. */
    private static final int MOST_CONFLICTS = 500_000;

    private record Gate(Formula formula, int statement) {}

    private final ISolver sat = SolverFactory.newDefault();
    private final Map<Gate, Integer> variables = new HashMap<>();
    private boolean contradictory;

    Solver() {
        sat.setTimeoutOnConflicts(MOST_CONFLICTS);
    }

    /** The items whose answer can change the formula's value. In {@code A or (A and B)} that is A alone. */
    static List<Item> decisive(Formula formula) {
        List<Item> items = formula.items();
        if (items.size() == formula.mentions().count()) {
            return items;
        }
        Solver solver = new Solver();
        return items.stream()
                .filter(item -> {
                    int with = solver.literal(formula.given(item, true), 0);
                    int without = solver.literal(formula.given(item, false), 0);
                    return solver.canHold(with, -without) || solver.canHold(-with, without);
                })
                .toList();
    }

    /** A literal that is true just when the formula holds for the statement. */
    int literal(Formula formula, int statement) {
        if (formula instanceof Formula.Not not) {
            return -literal(not.operand(), statement);
        }
        Gate gate = new Gate(formula, statement);
        if (!variables.containsKey(gate)) {
            int variable = sat.nextFreeVarId(true);
            variables.put(gate, variable);
            if (formula instanceof Formula.All all) {
                defineConjunction(
                        variable,
                        all.operands().stream()
                                .mapToInt(operand -> literal(operand, statement))
                                .toArray());
            } else {
                sat.registerLiteral(variable);
            }
        }
        return variables.get(gate);
    }

    private void defineConjunction(int output, int[] inputs) {
        Arrays.stream(inputs).forEach(input -> requireOneOf(-output, input));
        requireOneOf(
                IntStream.concat(IntStream.of(output), Arrays.stream(inputs).map(input -> -input))
                        .toArray());
    }

    void requireOneOf(int... literals) {
        try {
            sat.addClause(new VecInt(literals));
        } catch (ContradictionException impossible) {
            contradictory = true;
        }
    }

    boolean canHold(int... literals) {
        try {
            return !contradictory && sat.isSatisfiable(new VecInt(literals));
        } catch (TimeoutException tooHard) {
            throw new InputException("the conditions of the PICS proforma are too intricate to analyse");
        }
    }

    /** The answer in the solution just found; no for an item that no formula names. */
    boolean supports(Item item, int statement) {
        Integer variable = variables.get(new Gate(new Formula.Supported(item), statement));
        return variable != null && sat.model(variable);
    }
}
