package org.rung.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.app.internal.SourceFiles;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.engine.Inputs;
import org.rung.lang.Beds;
import org.rung.model.Assignment;
import org.rung.model.Input;
import org.rung.model.Pixit;
import org.rung.model.Suite;
import org.rung.model.Take;
import org.rung.model.query.Elements;
import org.rung.model.query.InputType;
import org.rung.model.query.Locations;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.Value;
import org.rung.report.RunDescription;

/** Reads the PIXIT of a run. */
public final class Pixits {
    private Pixits() {}

    /** @throws InvalidSourcesException if it gives a value that no suite of the plan asks for, or that does not fit */
    public static Inputs load(Path file, Plan plan) {
        List<Input> declared = inputsOf(plan);
        Map<String, Value> given = new HashMap<>();
        List<Diagnostic> errors = new ArrayList<>();
        for (Assignment setting : SourceFiles.single(file, Pixit.class, "pixit").getSettings()) {
            Value value = Beds.single(setting);
            List<Input> inputs = declared.stream()
                    .filter(input -> input.getName().equals(setting.getName()))
                    .toList();
            Optional<String> objection = inputs.isEmpty()
                    ? Optional.of(plan.name() + " has no PIXIT input '" + setting.getName() + "'"
                            + Names.hint(
                                    setting.getName(),
                                    declared.stream()
                                            .map(Input::getName)
                                            .distinct()
                                            .toList()))
                    : inputs.stream()
                            .flatMap(input -> InputType.objection(input, value).stream())
                            .findFirst();
            objection.ifPresent(problem -> errors.add(Diagnostic.error(Locations.of(setting), problem)));
            given.put(setting.getName(), value);
        }
        InvalidSourcesException.refuse(errors);
        return new Inputs(given, true);
    }

    /** The values in force, as reports state them. Inputs that have no value are left out. */
    public static List<RunDescription.InputValue> describe(Inputs inputs, Plan plan) {
        return inputsOf(plan).stream()
                .filter(input -> inputs.isGiven(input) || input.getDefaultValue() != null)
                .map(input -> new RunDescription.InputValue(
                        input.getName(),
                        input.getTitle(),
                        inputs.value(input).toString(),
                        inputs.isGiven(input),
                        inputs.caveat(input).orElse("")))
                .distinct()
                .toList();
    }

    /** A verdict on a guessed value would say nothing about a real IUT. */
    static void refusePlaceholders(Inputs inputs, List<Suite> suites) {
        List<Input> guessed = inputsOf(suites).stream()
                .filter(input -> input.getPlaceholder() != null && !inputs.isGiven(input))
                .toList();
        if (!guessed.isEmpty()) {
            throw new InputException(
                    Locations.of(guessed.get(0)),
                    "a run on a real link needs the real value of "
                            + Names.list(
                                    guessed.stream()
                                            .map(Input::getName)
                                            .distinct()
                                            .toList(),
                                    "and") + ". The defaults are placeholders ("
                            + guessed.get(0).getPlaceholder() + "). Give the values in a PIXIT file, with --pixit");
        }
    }

    /** Also those of a campaign's suites that a narrowed plan no longer uses, so that one PIXIT serves every choice. */
    private static List<Input> inputsOf(Plan plan) {
        return inputsOf(plan.units().stream()
                .flatMap(unit -> unit instanceof Suite suite
                        ? Stream.of(suite)
                        : Elements.inside(unit, Take.class).stream().map(Take::getSuite))
                .distinct()
                .toList());
    }

    private static List<Input> inputsOf(List<Suite> suites) {
        return suites.stream()
                .flatMap(suite -> Vocabulary.ofWhole(suite).all(Input.class).stream())
                .distinct()
                .toList();
    }
}
