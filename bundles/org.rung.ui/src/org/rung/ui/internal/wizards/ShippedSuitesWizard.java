package org.rung.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rung.app.Workspaces;
import org.rung.core.TextFiles;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.explorer.ExplorerView;

/** Copies suites and campaigns that come with Rung into a project, where they can be changed. */
public final class ShippedSuitesWizard extends FormWizard {
    public static final String ID = "org.rung.ui.shippedSuites";

    private static final Pattern TITLE = Pattern.compile("(?m)^(suite|campaign) \\w+ \"([^\"\\n]*)\"");

    private record Shipped(String name, String title) {}

    private Text name;
    private CheckboxTableViewer table;

    public ShippedSuitesWizard() {
        super("Shipped Suites", "Copies suites into a new project. A campaign brings its suites with it.");
    }

    @Override
    void fill(Composite form) {
        name = text(form, "&Project:", Projects.freeName("Suites"));
        table = CheckboxTableViewer.newCheckList(form, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(560, 300)
                .applyTo(table.getTable());
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(LabelProvider.createTextProvider(
                each -> ((Shipped) each).name() + "  \u2013  " + ((Shipped) each).title()));
        table.addCheckStateListener(event -> changed());
        Background.run("List the shipped suites", monitor -> shipped(), all -> {
            if (!table.getTable().isDisposed()) {
                table.setInput(all);
            }
        });
    }

    private static List<Shipped> shipped() {
        Path folder = Projects.shippedFolder();
        Map<String, Shipped> found = new TreeMap<>();
        for (Path file : Workspaces.filesUnder(folder)) {
            Matcher unit = TITLE.matcher(TextFiles.read(file));
            if (unit.find()) {
                String name = folder.relativize(unit.group(1).equals("campaign") ? file : file.getParent())
                        .toString();
                found.merge(
                        name,
                        new Shipped(name, unit.group(2)),
                        (first, next) -> new Shipped(name, first.title() + "; " + next.title()));
            }
        }
        return List.copyOf(found.values());
    }

    @Override
    Optional<String> objection() {
        return Projects.objectionTo(name.getText().strip())
                .or(() -> Optional.of("Tick at least one.").filter(none -> table.getCheckedElements().length == 0));
    }

    @Override
    Background.Work<Runnable> work() {
        String project = name.getText().strip();
        List<String> names = Arrays.stream(table.getCheckedElements())
                .map(each -> ((Shipped) each).name())
                .toList();
        return monitor -> {
            Projects.create(project, folder -> Projects.copyShipped(names, folder), monitor);
            return () -> Ui.reveal(ExplorerView.ID);
        };
    }
}
