package org.rung.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.rung.app.InvalidSourcesException;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.link.LinkException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "rung",
        description = "Conformance and interconnect testing of ISDN and SS7 signalling.",
        versionProvider = Version.class,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        synopsisSubcommandLabel = "COMMAND",
        footer =
                "%nExit status: 0 all well; 1 a fail, an inconclusive or a diagnostic error; 2 wrong use or unreadable input;"
                        + " 3 link or tester error, or nothing ran.")
public final class Main {
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            DemoCommand.class,
            IdeCommand.class,
            ListCommand.class,
            CheckCommand.class,
            SelectCommand.class,
            RunCommand.class,
            JudgeCommand.class,
            DecodeCommand.class,
            AuditCommand.class,
            ExportCommand.class,
            ReportCommand.class,
            ImportCommand.class,
            SimCommand.class,
            ProbeCommand.class,
            LspCommand.class);

    private static final Set<String> READING_SUITES =
            Set.of("demo", "list", "check", "select", "run", "judge", "audit", "export");

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        if (arguments.length > 0 && READING_SUITES.contains(arguments[0])) {
            Sources.prepare();
        }
        PrintWriter out = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        Interruption.exit(execute(arguments, out, err));
    }

    static CommandLine commandLine(String[] arguments) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's options takes time, so only the one that is called is read.
        List<Class<? extends Subcommand>> called = COMMANDS.stream()
                .filter(command ->
                        arguments.length > 0 && command.getSimpleName().equalsIgnoreCase(arguments[0] + "Command"))
                .toList();
        (called.isEmpty() ? COMMANDS : called).forEach(line::addSubcommand);
        return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = commandLine(arguments)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((wrong, given) -> wrongUse(wrong, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        try {
            if (arguments.length == 0) {
                line.usage(err);
                return ExitStatus.WRONG_USE;
            }
            return line.execute(arguments);
        } catch (VirtualMachineError | LinkageError broken) {
            return report(broken, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int wrongUse(ParameterException wrong, PrintWriter err) {
        err.println("rung: " + wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.WRONG_USE;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InvalidSourcesException invalid) {
            invalid.errors().forEach(err::println);
            return ExitStatus.FINDINGS;
        }
        if (failure instanceof InputException wrong) {
            err.println(wrong.location().map(Object::toString).orElse("rung") + ": error: " + wrong.problem());
            return ExitStatus.WRONG_USE;
        }
        if (failure instanceof LinkException) {
            err.println("rung: error: " + failure.getMessage());
        } else if (System.getenv("RUNG_DEBUG") == null) {
            err.println("rung: internal error: " + failure + " (set RUNG_DEBUG=1 for the details)");
        } else {
            failure.printStackTrace(err);
        }
        return ExitStatus.BROKEN;
    }
}
