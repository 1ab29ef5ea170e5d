package org.rung.ui.internal.explorer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ComboViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.rung.core.SourceLocation;
import org.rung.sim.Fault;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Trees;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.editor.Editors;
import org.rung.ui.internal.run.RunSettings;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Listing;
import org.rung.ui.internal.workspace.Resources;

/** The PICS, PIXIT, bed and fault of a suite. They are kept in its launch configuration. */
final class SettingsForm {
    /** {@code value} is empty for "none". */
    private record Option(String label, String value) {}

    private final Composite form;
    private final Map<Inventory.Use, ComboViewer> files = new EnumMap<>(Inventory.Use.class);
    private final Map<Inventory.Use, Link> captions = new EnumMap<>(Inventory.Use.class);
    private final ComboViewer fault;
    private RunSettings settings;

    SettingsForm(Composite parent) {
        form = Ui.strip(parent, 2);
        for (Inventory.Use use : Inventory.Use.values()) {
            Link caption = new Link(form, SWT.NONE);
            caption.addListener(
                    SWT.Selection,
                    event -> Background.run(
                            "Open",
                            monitor -> settings.path(use),
                            file -> file.map(SourceLocation::of).ifPresent(Editors::open)));
            captions.put(use, caption);
            files.put(use, choice(file -> settings.with(use, file)));
        }
        Ui.label(form, "Fault");
        fault = choice(name -> settings.withFaults(name.isEmpty() ? List.of() : List.of(name.split(" "))));
    }

    private ComboViewer choice(Function<String, RunSettings> chosen) {
        ComboViewer choice = new ComboViewer(form, SWT.READ_ONLY);
        choice.setContentProvider(ArrayContentProvider.getInstance());
        choice.setLabelProvider(LabelProvider.createTextProvider(option -> ((Option) option).label()));
        Combo combo = Ui.wide(choice.getCombo());
        // A turn of the wheel must not change what is tested.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        combo.addListener(
                SWT.Selection,
                event -> Trees.selected(choice, Option.class).forEach(option -> {
                    settings = chosen.apply(option.value());
                    settings.save();
                    caption();
                }));
        return choice;
    }

    void show(Optional<Listing> listing) {
        Ui.present(form, listing.isPresent());
        listing.ifPresent(suite -> {
            settings = RunSettings.of(suite.file());
            caption();
            files.forEach((use, choice) -> offer(
                    choice,
                    none(use),
                    settings.file(use),
                    Inventory.current().offered(use, suite.project()).stream()
                            .sorted(Comparator.comparing(file ->
                                    !file.getParent().equals(suite.file().getParent())))
                            .map(file -> new Option(
                                    suite.file().getParent().relativize(file).toString(), Resources.nameOf(file)))));
            offer(
                    fault,
                    "none",
                    String.join(" ", settings.faults()),
                    suite.faults().stream().map(each -> new Option(each.name(), each.name())));
            fault.getCombo().setEnabled(settings.file(Inventory.Use.BED).isEmpty());
            fault.getCombo()
                    .setToolTipText(suite.faults().stream()
                            .filter(each -> settings.faults().contains(each.name()))
                            .map(Fault::description)
                            .findFirst()
                            .orElse("A defect to give the simulator, to see that the suite notices it"));
        });
    }

    /** The caption of a chosen file is a link to it. */
    private void caption() {
        captions.forEach((use, link) -> {
            String name = use == Inventory.Use.BED ? "Bed" : use.name();
            link.setText(settings.file(use).isEmpty() ? name : "<a>" + name + "</a>");
        });
        form.layout();
    }

    private static String none(Inventory.Use use) {
        return switch (use) {
            case PICS -> "none: all purposes";
            case PIXIT -> "none: default values";
            case BED -> "none: the simulator";
        };
    }

    private static void offer(ComboViewer choice, String none, String current, Stream<Option> known) {
        List<Option> options = new ArrayList<>(
                Stream.concat(Stream.of(new Option(none, "")), known).toList());
        Option chosen = options.stream()
                .filter(option -> option.value().equals(current))
                .findFirst()
                .orElse(new Option(current, current));
        if (!options.contains(chosen)) {
            options.add(chosen);
        }
        if (!options.equals(choice.getInput())) {
            choice.setInput(options);
        }
        if (!chosen.equals(choice.getStructuredSelection().getFirstElement())) {
            choice.setSelection(new StructuredSelection(chosen));
        }
    }
}
