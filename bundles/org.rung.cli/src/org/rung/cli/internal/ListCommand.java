package org.rung.cli.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rung.app.Plan;
import org.rung.model.Exemption;
import org.rung.model.Group;
import org.rung.model.Purpose;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.sim.Fault;
import org.rung.sim.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the purposes, one a line, identifier first.")
final class ListCommand extends Subcommand {
    private record Listed(
            String identifier,
            String title,
            String suite,
            List<String> groups,
            String priority,
            String notApplicable,
            String source) {}

    @Mixin
    private SuiteArguments suite;

    @Mixin
    private FormatOption format;

    @Option(names = "--faults", description = "Lists the faults of the suite's simulated exchange instead.")
    private boolean faults;

    @Override
    public Integer call() {
        Plan plan = suite.plan();
        if (faults) {
            print(faultsOf(plan), Fault::name, Fault::description);
        } else {
            List<Listed> listed = Stream.concat(
                            plan.purposes().stream().map(ListCommand::listed),
                            plan.exemptions().stream().map(ListCommand::listed))
                    .toList();
            print(
                    listed,
                    Listed::identifier,
                    each -> each.title()
                            + (each.notApplicable() == null ? "" : " (not applicable: " + each.notApplicable() + ")"));
        }
        return ExitStatus.OK;
    }

    private static List<Fault> faultsOf(Plan plan) {
        return plan.suites().stream()
                .flatMap(each -> Vocabulary.ofWhole(each).dictionary().stream())
                .flatMap(protocol -> Simulator.speaking(protocol).faults().stream())
                .distinct()
                .toList();
    }

    private static Listed listed(PurposeEntry entry) {
        Purpose purpose = entry.purpose();
        return new Listed(
                entry.identifier(),
                entry.title(),
                entry.suite().getName(),
                entry.groups().stream().map(Group::getName).toList(),
                purpose.getPriority(),
                purpose.getNotApplicable(),
                Locations.of(purpose).toString());
    }

    private static Listed listed(Exemption exemption) {
        return new Listed(
                exemption.getName(),
                Objects.requireNonNullElse(exemption.getTitle(), ""),
                null,
                List.of(),
                null,
                exemption.getReason(),
                Locations.of(exemption).toString());
    }

    private <T> void print(List<T> items, Function<T, String> name, Function<T, String> detail) {
        if (format.isJson()) {
            FormatOption.printJson(out(), items);
            return;
        }
        int width = items.stream().map(name).mapToInt(String::length).max().orElse(1);
        items.forEach(item -> out().println(String.format("%-" + width + "s  %s", name.apply(item), detail.apply(item))
                .stripTrailing()));
    }
}
