package org.rung.lang.internal.validation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.rung.core.InputException;
import org.rung.lang.Beds;
import org.rung.link.Scheduler;
import org.rung.link.Setting;
import org.rung.link.Stacks;
import org.rung.link.TransportProvider;
import org.rung.link.Transports;
import org.rung.model.Bed;
import org.rung.model.Link;
import org.rung.model.Named;
import org.rung.model.Pixit;
import org.rung.model.RungPackage.Literals;
import org.rung.model.query.Locations;

/** Beds and PIXITs, as far as they can be checked without a suite. Nothing here opens a link or runs a command. */
public class BedChecks extends Checks {
    @Check
    public void bedIsComplete(Bed bed) {
        distinct("link", bed.getLinks());
        if (bed.getLinks().isEmpty()) {
            error("a bed needs at least one link", Literals.NAMED__NAME);
        }
        oneOf("upper tester", bed.getUpperTester(), Beds.UPPER_TESTERS, bed, Literals.BED__UPPER_TESTER);
        if (Beds.COMMAND.equals(bed.getUpperTester())
                && bed.getUpperTesterArguments().isEmpty()) {
            error("name the program and its arguments, each in its own quotes", Literals.BED__UPPER_TESTER);
        }
        if (Beds.SIMULATOR.equals(bed.getUpperTester())
                && bed.getUpperTesterArguments().size() != 1) {
            error("name the control socket of 'rung sim', in quotes", Literals.BED__UPPER_TESTER);
        }
        if (bed.isMonitoring() && (bed.getUnderTest() != null || bed.getUpperTester() != null)) {
            error("a bed that only monitors has no party under test and no upper tester", Literals.BED__MONITORING);
        }
        Stream.of(bed.getPatience(), bed.getSettle())
                .filter(Objects::nonNull)
                .forEach(time -> attempt(() -> Beds.duration(time), time, null));
    }

    @Check
    public void linkCanBeMade(Link link) {
        distinct("setting", link.getSettings());
        oneOf(
                "transport",
                link.getTransport(),
                Transports.all().stream().map(TransportProvider::name).toList(),
                link,
                Literals.LINK__TRANSPORT);
        Optional.ofNullable(link.getTransport()).flatMap(Transports::find).ifPresent(provider -> {
            List<String> known = Stream.concat(
                            provider.settings().stream(),
                            Stacks.all().stream().flatMap(stack -> stack.settings().stream()))
                    .map(Setting::name)
                    .distinct()
                    .toList();
            link.getSettings()
                    .forEach(setting -> oneOf("setting", setting.getName(), known, setting, Literals.NAMED__NAME));
            if (link.getSettings().stream().allMatch(setting -> known.contains(setting.getName()))) {
                canBeCreated(link, provider);
            }
        });
    }

    private void canBeCreated(Link link, TransportProvider provider) {
        try {
            provider.create(Beds.settings(link), Scheduler.virtual(0));
        } catch (InputException wrong) {
            Named culprit = link.getSettings().stream()
                    .filter(setting -> wrong.location().equals(Optional.of(Locations.of(setting))))
                    .<Named>map(setting -> setting)
                    .findFirst()
                    .orElse(link);
            error(wrong.problem(), culprit, Literals.NAMED__NAME);
        }
    }

    @Check
    public void pixitGivesPlainValues(Pixit pixit) {
        distinct("input", pixit.getSettings());
        pixit.getSettings()
                .forEach(setting -> attempt(() -> Beds.single(setting), setting, Literals.ASSIGNMENT__VALUES));
    }
}
