package org.rung.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.app.internal.Statements;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.model.Campaign;
import org.rung.model.Exemption;
import org.rung.model.Suite;
import org.rung.model.Unit;
import org.rung.model.pics.Proformas;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.report.Assessment;
import org.rung.report.Documents;
import org.rung.report.RunDescription;
import org.rung.report.RunFolder;
import org.rung.report.StoredRun;
import org.rung.report.Supplied;

/** Writes the reports of a run, from its folder alone. */
public final class Reports {
    public enum Kind {
        PCTR,
        TRACES
    }

    private Reports() {}

    /** The format follows the file's ending; {@code template} is a .docx whose styles a .docx takes. */
    public static void write(StoredRun run, Kind kind, Path file, Optional<Path> template) {
        if (RunFolder.wouldRemove(run.folder(), file)) {
            throw new InputException(file, "this file belongs to the run; write the report to another");
        }
        Documents documents = new Documents(file, template);
        switch (kind) {
            case PCTR -> documents.pctr(run, assess(run.description()));
            case TRACES -> documents.traces(run, assess(run.description()));
        }
    }

    /** The verdicts stand even if a later Rung no longer accepts the copies; the report then says so. */
    private static Assessment assess(RunDescription run) {
        try {
            List<Unit> units = storedUnits(run);
            List<PurposeEntry> purposes = units.stream()
                    .flatMap(unit -> Exports.purposesOf(unit).stream())
                    .toList();
            Stream<String> exempt = units.stream()
                    .flatMap(unit -> Elements.inside(unit, Exemption.class).stream())
                    .map(Exemption::getName);
            Optional<Supplied> pics = run.pics().map(Statements::supplied);
            return new Assessment(
                    Stream.concat(purposes.stream().map(PurposeEntry::identifier), exempt)
                            .toList(),
                    pics.map(statement -> statement.answers().review(Proformas.of(purposes))),
                    pics.map(Supplied::about).orElse(Map.of()),
                    Optional.empty());
        } catch (InputException | InvalidSourcesException unreadable) {
            return new Assessment(
                    List.of(),
                    Optional.empty(),
                    Map.of(),
                    unreadable.getMessage().lines().findFirst());
        }
    }

    /** The campaign or the suites that the run is named after. */
    private static List<Unit> storedUnits(RunDescription run) {
        Sources sources = new Sources();
        List<Path> files = run.sources().stream()
                .filter(file -> file.toString().endsWith(".rung"))
                .toList();
        InvalidSourcesException.refuse(sources.diagnostics(files));
        List<Unit> units = files.stream()
                .flatMap(file -> sources.units(file).stream())
                .filter(unit -> unit instanceof Suite || unit instanceof Campaign)
                .toList();
        return Stream.of(run.name().split(", "))
                .map(name -> units.stream()
                        .filter(unit -> unit.getName().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new InputException("there is no suite or campaign " + name)))
                .toList();
    }
}
