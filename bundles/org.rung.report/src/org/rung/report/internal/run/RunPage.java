package org.rung.report.internal.run;

import static org.rung.core.Markup.escape;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.AtomicFiles;
import org.rung.core.Names;
import org.rung.report.RunDescription;
import org.rung.trace.Deviation;
import org.rung.trace.Outcome;

/** {@code report.html}: the verdicts of a run and each purpose's ladder, in one file. */
public final class RunPage {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #1b1f24; background: #fff; max-width: 62em; margin: 2em auto;
                   padding: 0 1em; overflow-wrap: break-word }
            table { border-collapse: collapse; margin: 1em 0 }
            th, td { border-bottom: 1px solid #d5d9de; padding: .3em 1em .3em 0; text-align: left; vertical-align: top }
            section { border-top: 2px solid #d5d9de; margin-top: 2em }
            pre { background: #f4f5f7; padding: .7em; white-space: pre-wrap }
            svg { max-width: 100%; height: auto }
            summary { cursor: pointer }
            .warning { background: #fff4d6; border: 1px solid #c79100; padding: .7em; font-weight: 600 }
            .verdict { font-weight: 600; white-space: nowrap; color: #59616b }
            .PASS { color: #17692f } .FAIL, .ERROR { color: #b3261e } .INCONCLUSIVE { color: #8a5a00 }
            """;

    private final RunFiles files;
    private final Writer out;

    private RunPage(RunFiles files, Writer out) {
        this.files = files;
        this.out = out;
    }

    public static void write(RunFiles files, RunDescription run, List<Journal.Entry> entries) {
        AtomicFiles.write(files.page(), stream -> {
            Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            new RunPage(files, out).page(run, entries);
            out.flush();
        });
    }

    private void page(RunDescription run, List<Journal.Entry> entries) throws IOException {
        String title = escape(RunWords.title(run));
        out.write("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + title + ": test run</title>\n<style>\n" + STYLE + "</style></head><body>\n");
        out.write(RunWords.simulatorWarning(run)
                .map(text -> "<p class=\"warning\">" + escape(text) + "</p>\n")
                .orElse(""));
        out.write("<h1>" + title + "</h1>\n<p><b>"
                + RunWords.tally(entries.stream().map(Journal.Entry::outcome).toList()) + "</b></p>\n");
        out.write("<table>\n" + fact("Tested", run.subject()) + fact("Method", RunWords.method(run))
                + fact("Started", RunWords.time(run.started())) + fact("PICS", RunWords.fileName(run.pics()))
                + fact("PIXIT", RunWords.fileName(run.pixit())) + fact("Bed", RunWords.fileName(run.bed()))
                + "</table>\n");
        out.write("<table>\n" + row("th", "Purpose", "Title", "Verdict", "Remarks"));
        for (Journal.Entry entry : entries) {
            out.write(summary(entry));
        }
        out.write("</table>\n");
        inputs(run.inputs());
        for (Journal.Entry entry : entries) {
            if (entry.stem().isPresent()) {
                purpose(entry.stem().get(), entry.outcome());
            }
        }
        out.write("</body></html>\n");
    }

    private static String summary(Journal.Entry entry) {
        Outcome outcome = entry.outcome();
        String identifier = escape(outcome.identifier());
        int reservations = outcome.reservations().size();
        String remarks = Stream.of(outcome.reason(), reservations == 0 ? "" : Names.count(reservations, "reservation"))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        String link = entry.stem()
                .map(stem -> "<a href=\"#" + stem + "\">" + identifier + "</a>")
                .orElse(identifier);
        return row("td", link, escape(outcome.title()), verdict(outcome), escape(remarks));
    }

    private void inputs(List<RunDescription.InputValue> inputs) throws IOException {
        if (inputs.isEmpty()) {
            return;
        }
        out.write(
                "<details><summary>PIXIT values</summary><table>\n" + row("th", "Item", "Question", "Value", "Origin"));
        for (RunDescription.InputValue input : inputs) {
            out.write(row(
                    "td",
                    escape(input.name()),
                    escape(input.question()),
                    escape(input.value()),
                    escape(RunWords.origin(input))));
        }
        out.write("</table></details>\n");
    }

    private void purpose(String stem, Outcome outcome) throws IOException {
        out.write("<section id=\"" + stem + "\"><h2>" + escape(outcome.identifier() + " " + outcome.title()) + " "
                + verdict(outcome) + "</h2>\n");
        for (Deviation deviation : outcome.deviations()) {
            out.write("<pre>" + escape(String.join("\n", deviation.lines())) + "</pre>\n");
        }
        for (String reservation : outcome.reservations()) {
            out.write("<p><b>Reservation:</b> " + escape(reservation) + "</p>\n");
        }
        out.write("<p><a href=\"" + files.trace(stem).getFileName() + "\">Every field</a> · <a href=\""
                + files.capture(stem).getFileName() + "\">Capture</a></p>\n");
        String svg = Files.exists(files.ladder(stem)) ? Files.readString(files.ladder(stem)) : "";
        out.write(svg.substring(Math.max(0, svg.indexOf("<svg"))) + "</section>\n");
    }

    private static String verdict(Outcome outcome) {
        return "<span class=\"verdict " + outcome.verdict().name() + "\">" + outcome.verdict() + "</span>";
    }

    private static String fact(String name, String value) {
        return "<tr><th>" + name + "</th><td>" + escape(value) + "</td></tr>\n";
    }

    private static String row(String tag, String... cells) {
        return Stream.of(cells)
                .map(cell -> "<" + tag + ">" + cell + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
