package org.rung.ui.internal.ladder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.rung.app.Plan;
import org.rung.app.Run;
import org.rung.app.RunOptions;
import org.rung.app.ShippedSuites;
import org.rung.app.Workspaces;
import org.rung.core.TextFiles;
import org.rung.lang.services.LanguageServices;
import org.rung.model.query.Elements;
import org.rung.trace.Event;
import org.rung.trace.ladder.Ladder;

/** Measures the ladder's paint over a million messages, and the diagnostics after a keystroke. See docs/performance.md. */
public final class WorkbenchBenchmark {
    private static final int MESSAGES = 1_000_000;
    private static final int WARM_UP = 100;
    private static final int PAINTS = 1000;
    private static final int KEYSTROKES = 100;

    private WorkbenchBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path suites = Path.of(arguments[0]).toAbsolutePath();
        scroll(millionMessages(suites, Files.createTempDirectory(Path.of(arguments[1]), "benchmark")));
        type(suites);
    }

    /** The messages of a run of the sample suite, over and over. */
    private static Ladder millionMessages(Path suites, Path folder) {
        List<Event> events = new ArrayList<>();
        new Run(Plan.load(suites.resolve(ShippedSuites.SAMPLE)), RunOptions.into(folder), (request, reply) -> {})
                .execute(events::add, () -> false);
        List<Event.MessageSeen> messages = Elements.ofType(events, Event.MessageSeen.class);
        Ladder ladder = new Ladder();
        IntStream.range(0, MESSAGES).forEach(index -> ladder.accept(messages.get(index % messages.size())));
        return ladder;
    }

    private static void scroll(Ladder ladder) {
        Display display = new Display();
        Shell shell = new Shell(display);
        shell.setLayout(new FillLayout());
        shell.setSize(700, 950);
        LadderCanvas canvas = new LadderCanvas(shell);
        canvas.show(ladder, -1);
        List<Long> paints = new ArrayList<>();
        long[] began = {0};
        display.addFilter(SWT.Paint, event -> began[0] = System.nanoTime());
        canvas.control().addListener(SWT.Paint, event -> paints.add(System.nanoTime() - began[0]));
        shell.open();
        Random places = new Random(1);
        while (paints.size() < WARM_UP + PAINTS) {
            int before = paints.size();
            canvas.scrollTo(places.nextLong(ladder.height()));
            while (paints.size() == before) {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            }
        }
        display.dispose();
        report("paint, " + ladder.rows().size() + " messages", paints);
    }

    /** Types into each file of steps of the suite with the most text. Every other keystroke makes a typo. */
    private static void type(Path suites) {
        List<Path> workspace = Workspaces.filesUnder(suites);
        Path suite = ShippedSuites.names().stream()
                .map(suites::resolve)
                .max(Comparator.comparingLong(folder -> Workspaces.filesUnder(folder).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum()))
                .orElseThrow();
        for (Path file : Workspaces.filesUnder(suite)) {
            String text = TextFiles.read(file);
            if (text.contains(" IAM") || text.contains("include ")) {
                String typo = text.contains(" IAM")
                        ? text.replaceFirst("(?m)^(\\s*\\w+ -> \\w+ +)IAM", "$1IAMM")
                        : text.replaceFirst("(?m)^(\\s*include )", "$1X");
                List<Long> times = IntStream.range(0, WARM_UP + KEYSTROKES)
                        .mapToObj(count -> diagnose(workspace, file, count % 2 == 0 ? typo : text))
                        .toList();
                report("diagnostics, " + suites.relativize(file), times);
            }
        }
    }

    private static long diagnose(List<Path> workspace, Path file, String text) {
        long began = System.nanoTime();
        LanguageServices services = new LanguageServices(workspace, Map.of(file, text));
        services.problems(file).forEach(problem -> services.fixes(file, problem));
        return System.nanoTime() - began;
    }

    private static void report(String what, List<Long> nanos) {
        List<Long> sorted = nanos.stream().skip(WARM_UP).sorted().toList();
        System.out.printf(
                "%-45s median %6.1f ms, 99%% %6.1f ms, worst %6.1f ms%n",
                what,
                sorted.get(sorted.size() / 2) / 1e6,
                sorted.get(sorted.size() * 99 / 100 - 1) / 1e6,
                sorted.get(sorted.size() - 1) / 1e6);
    }
}
