package org.rung.ui.internal.run;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rung.core.InputException;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.PathField;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Resources;

/** The pages of a launch configuration. */
public final class RunTabs extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new SettingsTab(), new CommonTab());
    }

    private static final class SettingsTab extends AbstractLaunchConfigurationTab {
        private final Map<Inventory.Use, PathField> files = new EnumMap<>(Inventory.Use.class);
        private PathField suite;
        private Text only;
        private Text faults;
        private Button realTime;

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
            suite = file(form, "&Suite:", "a file or folder with a suite, or a campaign");
            files.put(Inventory.Use.PICS, file(form, "&PICS:", "none: every purpose is run"));
            files.put(Inventory.Use.PIXIT, file(form, "P&IXIT:", "none: the suite's defaults"));
            files.put(Inventory.Use.BED, file(form, "&Bed:", "none: the simulator"));
            only = words(form, "&Only:", "all; or identifiers and patterns, such as SE_01 SE_0*");
            faults = words(form, "&Faults:", "none; or named faults of the simulator");
            Ui.label(form, "");
            realTime = createCheckButton(form, "Run the simulator in real &time");
            realTime.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
            setControl(form);
        }

        private PathField file(Composite form, String label, String hint) {
            return new PathField(form, label, hint, SWT.OPEN, this::updateLaunchConfigurationDialog);
        }

        private Text words(Composite form, String label, String hint) {
            Ui.label(form, label);
            Text text = Ui.wide(new Text(form, SWT.BORDER));
            text.setMessage(hint);
            text.addModifyListener(event -> updateLaunchConfigurationDialog());
            Ui.label(form, "");
            return text;
        }

        private static List<String> wordsOf(Text text) {
            return Arrays.stream(text.getText().split("[\\s,]+"))
                    .filter(word -> !word.isEmpty())
                    .toList();
        }

        @Override
        public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
            String inView = RunCommands.suiteInView().map(Resources::nameOf).orElse("");
            new RunSettings(inView, Map.of(), List.of(), List.of(), false).writeTo(configuration);
        }

        @Override
        public void initializeFrom(ILaunchConfiguration configuration) {
            RunSettings settings = RunSettings.of(configuration);
            suite.set(settings.suite());
            files.forEach((use, field) -> field.set(settings.file(use)));
            only.setText(String.join(" ", settings.only()));
            faults.setText(String.join(" ", settings.faults()));
            realTime.setSelection(settings.realTime());
        }

        @Override
        public void performApply(ILaunchConfigurationWorkingCopy configuration) {
            Map<Inventory.Use, String> names = new EnumMap<>(Inventory.Use.class);
            files.forEach((use, field) -> names.put(use, field.get()));
            new RunSettings(suite.get(), names, wordsOf(only), wordsOf(faults), realTime.getSelection())
                    .writeTo(configuration);
        }

        @Override
        public boolean isValid(ILaunchConfiguration configuration) {
            setErrorMessage(objection(RunSettings.of(configuration)).orElse(null));
            return getErrorMessage() == null;
        }

        private static Optional<String> objection(RunSettings settings) {
            if (settings.suite().isEmpty()) {
                return Optional.of("Name a suite or a campaign.");
            }
            if (!settings.faults().isEmpty()
                    && !settings.file(Inventory.Use.BED).isEmpty()) {
                return Optional.of("A fault is a fault of the simulator, so it cannot go with a bed.");
            }
            try {
                return Stream.concat(Stream.of(settings.suite()), settings.files().values().stream())
                        .filter(name -> !name.isEmpty() && !Files.exists(Resources.resolve(name)))
                        .map(name -> "There is no file '" + name + "'.")
                        .findFirst();
            } catch (InputException unusable) {
                return Optional.of(unusable.getMessage());
            }
        }

        @Override
        public String getName() {
            return "Run";
        }

        @Override
        public Image getImage() {
            return Icon.SETTINGS.image();
        }
    }
}
