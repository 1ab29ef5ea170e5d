package org.rung.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rung.app.internal.Statements;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.core.SourceLocation;
import org.rung.model.Suite;
import org.rung.model.Take;
import org.rung.model.Unit;
import org.rung.model.pics.Decision;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;
import org.rung.report.Catalogue;
import org.rung.report.Documents;
import org.rung.report.RunDescription;

/** Writes the documents of a suite or a campaign. */
public final class Exports {
    private Exports() {}

    /**
     * @throws InputException if a file cannot be read or written, or an option does not fit the kind of document
     * @throws InvalidSourcesException if the PICS leaves the selection of a purpose open
     */
    public static void write(Plan plan, ExportOptions options) {
        refuseMisfits(options);
        Documents documents = new Documents(options.file(), options.template());
        switch (options.kind()) {
            case TSSTP -> tsstp(plan, options, documents);
            case PICS ->
                documents.pics(catalogue(plan, plan.purposes()), options.pics().map(Statements::supplied));
            case PIXIT ->
                documents.pixit(
                        catalogue(plan, plan.purposes()),
                        options.pixit().map(file -> given(file, plan)).orElse(Map.of()));
        }
    }

    private static void refuseMisfits(ExportOptions options) {
        if (options.ladders() && options.kind() != ExportOptions.Kind.TSSTP) {
            throw new InputException("only a TSS&TP has ladders");
        }
        if (options.pixit().isPresent() && options.kind() != ExportOptions.Kind.PIXIT) {
            throw new InputException("a PIXIT fills in only the PIXIT proforma");
        }
        if (options.pics().isPresent() && options.kind() == ExportOptions.Kind.PIXIT) {
            throw new InputException("a PICS has no part in the PIXIT proforma");
        }
        if (options.pics()
                .filter(pics -> pics.toAbsolutePath()
                        .normalize()
                        .equals(options.file().toAbsolutePath().normalize()))
                .isPresent()) {
            throw new InputException(options.file(), "this is the supplier's PICS; write the document to another file");
        }
    }

    private static void tsstp(Plan plan, ExportOptions options, Documents documents) {
        List<String> limits = new ArrayList<>();
        int all =
                plan.units().stream().mapToInt(unit -> purposesOf(unit).size()).sum();
        if (plan.purposes().size() < all) {
            limits.add(plan.purposes().size() + " of the " + all + " TPs were chosen for it.");
        }
        List<PurposeEntry> purposes =
                options.pics().map(file -> selected(plan, Pics.load(file))).orElse(plan.purposes());
        options.pics()
                .ifPresent(file -> limits.add("It holds the " + purposes.size() + " of "
                        + plan.purposes().size() + " TPs that the PICS " + file.getFileName() + " selects."));
        documents.tsstp(catalogue(plan, purposes), options.ladders(), limits);
    }

    static List<PurposeEntry> purposesOf(Unit unit) {
        return unit instanceof Suite suite
                ? Suites.purposes(suite)
                : Elements.inside(unit, Take.class).stream()
                        .flatMap(take -> Suites.taken(take).stream())
                        .toList();
    }

    /** A purpose whose selection is open would silently go missing, so it is an error. */
    private static List<PurposeEntry> selected(Plan plan, Pics pics) {
        List<PurposeEntry> selected = new ArrayList<>();
        List<Diagnostic> open = new ArrayList<>();
        for (PurposeEntry entry : plan.purposes()) {
            Decision decision = pics.decide(entry);
            if (decision.isSelected()) {
                selected.add(entry);
            } else if (decision.kind() == Decision.Kind.UNDECIDED) {
                open.add(Diagnostic.error(
                        SourceLocation.of(pics.file()),
                        entry.identifier() + " is undecided: " + decision.explanation()));
            }
        }
        InvalidSourcesException.refuse(open);
        return selected;
    }

    private static Map<String, String> given(Path file, Plan plan) {
        return Pixits.describe(Pixits.load(file, plan), plan).stream()
                .filter(RunDescription.InputValue::given)
                .collect(Collectors.toMap(
                        RunDescription.InputValue::name, RunDescription.InputValue::value, (first, same) -> first));
    }

    private static Catalogue catalogue(Plan plan, List<PurposeEntry> purposes) {
        return new Catalogue(plan.title(), plan.units(), purposes, plan.exemptions());
    }
}
