package org.rung.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.rung.app.Probe;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.Printable;
import org.rung.link.TransportProvider;
import org.rung.link.Transports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "probe",
        description = "Lists this machine's spans, channels and alarms, or tries the links of a bed.",
        sortOptions = false)
final class ProbeCommand extends Subcommand {
    @Option(names = "--bed", paramLabel = "FILE", description = "Brings each link up, or says why it stays down.")
    private Path bed;

    @Option(names = "--serve", description = "Is the card's end of a remote link, on the standard streams.")
    private boolean serve;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        if (serve && bed != null) {
            throw new InputException("--serve takes no bed: the near end sends the settings of its link");
        }
        Transports.problems().forEach(problem -> err().println("rung: warning: a plug-in is left out: " + problem));
        if (serve) {
            // Whatever a plug-in prints must stay out of the link.
            System.setOut(System.err);
            Probe.serve(System.in, new FileOutputStream(FileDescriptor.out));
            return ExitStatus.OK;
        }
        if (bed == null) {
            show(Probe.drivers(), this::print);
            return ExitStatus.OK;
        }
        List<Probe.Finding> findings = Interruption.during(err(), stop -> Probe.check(bed, stop));
        show(findings, this::print);
        return findings.stream().allMatch(Probe.Finding::up) ? ExitStatus.OK : ExitStatus.BROKEN;
    }

    private <T> void show(List<T> items, Consumer<T> printer) {
        if (format.isJson()) {
            FormatOption.printJson(out(), items);
        } else {
            items.forEach(printer);
        }
    }

    private void print(Probe.Driver driver) {
        if (!driver.problem().isEmpty()) {
            line(driver.transport() + ": " + driver.problem());
        }
        for (TransportProvider.Span span : driver.spans()) {
            line(driver.transport() + " " + span.name() + " (" + span.description() + ")"
                    + (span.alarms().isEmpty() ? "" : ": " + Names.list(span.alarms(), "and")));
            line("    " + String.join(", ", span.channels()));
        }
    }

    private void print(Probe.Finding finding) {
        line(String.join(", ", finding.links()) + (finding.up() ? " up: " : " down: ") + finding.detail());
        if (!finding.up()) {
            finding.notices().forEach(notice -> line("    " + notice));
        }
    }

    private void line(String text) {
        out().println(Printable.of(text));
    }
}
