package org.rung.lang;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.rung.core.InputException;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.link.Settings;
import org.rung.link.TransportProvider;
import org.rung.link.Transports;
import org.rung.model.Arithmetic;
import org.rung.model.Assignment;
import org.rung.model.Expression;
import org.rung.model.InputReference;
import org.rung.model.Link;
import org.rung.model.Range;
import org.rung.model.query.Expressions;
import org.rung.model.query.Locations;
import org.rung.protocol.Value;

/** Reads the values in beds and PIXITs. A wrong one is an {@link InputException} that names its place. */
public final class Beds {
    public static final String PROMPT = "prompt";
    public static final String COMMAND = "command";
    public static final String SIMULATOR = "simulator";
    public static final List<String> UPPER_TESTERS = List.of(PROMPT, COMMAND, SIMULATOR);
    private static final int LONGEST_RANGE = 4096;

    private Beds() {}

    /** A link with its transport, which is not yet open. */
    public static Line line(Link link, Scheduler scheduler) {
        TransportProvider provider = Transports.find(link.getTransport())
                .orElseThrow(() ->
                        new InputException(Locations.of(link), "unknown transport '" + link.getTransport() + "'"));
        Settings settings = settings(link);
        return new Line(link.getName(), provider.create(settings, scheduler), settings);
    }

    public static Settings settings(Link link) {
        return new Settings(
                Locations.of(link),
                link.getSettings().stream()
                        .map(setting -> new Settings.Entry(setting.getName(), values(setting), Locations.of(setting)))
                        .toList());
    }

    public static Value single(Assignment assignment) {
        if (assignment.getValues().size() != 1 || assignment.getValues().get(0).getHigh() != null) {
            throw new InputException(Locations.of(assignment), "'" + assignment.getName() + "' takes one value");
        }
        return value(assignment.getValues().get(0).getLow());
    }

    public static Duration duration(Expression expression) {
        if (value(expression) instanceof Value.Time time && time.duration().toNanos() > 0) {
            return time.duration();
        }
        throw new InputException(
                Locations.of(expression), "this must be a duration longer than 0 s, such as 500 ms or 10 s");
    }

    private static List<Value> values(Assignment assignment) {
        List<Value> values = new ArrayList<>();
        for (Range range : assignment.getValues()) {
            Value low = value(range.getLow());
            if (range.getHigh() == null) {
                values.add(low);
            } else if (low instanceof Value.Int first
                    && value(range.getHigh()) instanceof Value.Int last
                    && first.number() >= 0
                    && last.number() - first.number() < LONGEST_RANGE) {
                LongStream.rangeClosed(first.number(), last.number()).forEach(number -> values.add(Value.of(number)));
            } else {
                throw new InputException(
                        Locations.of(assignment), "a range must hold at most " + LONGEST_RANGE + " numbers");
            }
        }
        return values;
    }

    private static Value value(Expression expression) {
        if (expression == null) {
            throw new InputException("a value is missing");
        }
        // "1-31" reads as a range to people and as a difference to the language.
        if (expression instanceof Arithmetic || expression instanceof InputReference) {
            throw new InputException(
                    Locations.of(
                            expression.eContainer().eContainer() instanceof Assignment setting ? setting : expression),
                    "write the value out; a range is written as 1..31");
        }
        return Expressions.evaluate(expression, Expressions.Environment.DEFAULTS);
    }
}
