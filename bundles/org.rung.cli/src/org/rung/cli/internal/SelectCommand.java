package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rung.app.Pics;
import org.rung.app.Plan;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.model.pics.Coverage;
import org.rung.model.pics.Decision;
import org.rung.model.pics.Proformas;
import org.rung.model.pics.Support;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "select", description = "Prints the identifiers of the purposes that a PICS statement selects.")
final class SelectCommand extends Subcommand {
    private record Choice(String identifier, String decision, List<String> unanswered, String explanation) {}

    private record Answer(String proforma, String item, String support) {}

    private record Configuration(List<Answer> answers, List<String> selects) {}

    @Mixin
    private SuiteArguments suite;

    @Option(names = "--pics", paramLabel = "FILE", description = "The statement (.rung, CSV or XLSX).")
    private Path statement;

    @Option(names = "--why", description = "Explains each decision on standard error.")
    private boolean why;

    @Option(
            names = "--cover",
            description = "Prints the fewest configurations of an IUT that together select every purpose, instead.")
    private boolean cover;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        if (cover == (statement != null)) {
            throw new InputException("give either --pics FILE or --cover");
        }
        Plan plan = suite.plan();
        if (plan.purposes().isEmpty()) {
            err().println(suite.nothingChosen());
            return ExitStatus.BROKEN;
        }
        return cover ? cover(plan.purposes()) : select(plan.purposes(), Pics.load(statement));
    }

    private int select(List<PurposeEntry> purposes, Pics pics) {
        List<Choice> choices = new ArrayList<>();
        List<String> selected = new ArrayList<>();
        for (PurposeEntry entry : purposes) {
            Decision decision = pics.decide(entry);
            String words = decision.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            choices.add(new Choice(entry.identifier(), words, decision.unanswered(), decision.explanation()));
            if (decision.isSelected()) {
                selected.add(entry.identifier());
            }
        }
        if (format.isJson()) {
            FormatOption.printJson(out(), choices);
        } else {
            selected.forEach(identifier -> out().println(identifier));
        }
        if (why) {
            choices.forEach(
                    each -> err().println(each.identifier() + " " + each.decision() + ": " + each.explanation()));
        }
        Results.warnOfReview(err(), pics, purposes);
        List<String> open = choices.stream()
                .flatMap(each -> each.unanswered().stream())
                .distinct()
                .toList();
        open.forEach(item -> err().println(undecided(item, choices)));
        return open.isEmpty() ? ExitStatus.OK : ExitStatus.FINDINGS;
    }

    private Diagnostic undecided(String item, List<Choice> choices) {
        List<String> waiting = choices.stream()
                .filter(each -> each.unanswered().contains(item))
                .map(Choice::identifier)
                .toList();
        return Diagnostic.error(
                SourceLocation.of(statement),
                item + " has no usable answer, and the selection of " + Names.list(waiting, "and") + " depends on it");
    }

    private int cover(List<PurposeEntry> purposes) {
        Coverage coverage = new Coverage(purposes);
        List<Configuration> configurations = coverage.fewestConfigurations().stream()
                .map(SelectCommand::configuration)
                .toList();
        if (format.isJson()) {
            FormatOption.printJson(out(), configurations);
        } else {
            for (int i = 0; i < configurations.size(); i++) {
                out().println("Configuration " + (i + 1) + " of " + configurations.size());
                print(configurations.get(i), Proformas.of(purposes).size() > 1);
            }
        }
        coverage.unselectable()
                .forEach(entry -> err().println(Diagnostic.error(
                        Locations.of(entry.purpose()), "no valid PICS can select " + entry.identifier())));
        return coverage.unselectable().isEmpty() ? ExitStatus.OK : ExitStatus.FINDINGS;
    }

    private static Configuration configuration(Coverage.Configuration found) {
        return new Configuration(
                found.answers().entrySet().stream()
                        .map(answer -> new Answer(
                                Proformas.owner(answer.getKey()).getName(),
                                answer.getKey().getName(),
                                answer.getValue().mark()))
                        .toList(),
                found.selected().stream().map(PurposeEntry::identifier).toList());
    }

    private void print(Configuration configuration, boolean severalProformas) {
        for (Support support : Support.values()) {
            List<String> items = configuration.answers().stream()
                    .filter(answer -> answer.support().equals(support.mark()))
                    .map(answer -> (severalProformas ? answer.proforma() + " " : "") + answer.item())
                    .toList();
            if (!items.isEmpty()) {
                out().println("  " + support.mark() + ": " + String.join(", ", items));
            }
        }
        out().println("  selects: " + String.join(", ", configuration.selects()));
    }
}
