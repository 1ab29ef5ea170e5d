package org.rung.ui.internal.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationListener;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Resources;

/**
 * What a launch configuration holds. Files are named as {@link Resources#nameOf} does.
 *
 * @param only globs of identifiers; none for all
 */
public record RunSettings(
        String suite, Map<Inventory.Use, String> files, List<String> only, List<String> faults, boolean realTime) {
    private static final String TYPE = "org.rung.ui.run";
    private static final String SUITE = "suite";
    private static final String ONLY = "only";
    private static final String FAULTS = "faults";
    private static final String REAL_TIME = "realTime";

    /** Those of a suite's launch configuration, or else all of it on the simulator. */
    public static RunSettings of(Path suite) {
        String name = Resources.nameOf(suite);
        return configurationOf(name)
                .map(RunSettings::of)
                .orElse(new RunSettings(name, Map.of(), List.of(), List.of(), false));
    }

    static RunSettings of(ILaunchConfiguration configuration) {
        try {
            Map<Inventory.Use, String> files = new EnumMap<>(Inventory.Use.class);
            for (Inventory.Use use : Inventory.Use.values()) {
                files.put(use, configuration.getAttribute(keyOf(use), ""));
            }
            return new RunSettings(
                    configuration.getAttribute(SUITE, ""),
                    files,
                    configuration.getAttribute(ONLY, List.of()),
                    configuration.getAttribute(FAULTS, List.of()),
                    configuration.getAttribute(REAL_TIME, false));
        } catch (CoreException unreadable) {
            return new RunSettings("", Map.of(), List.of(), List.of(), false);
        }
    }

    void writeTo(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(SUITE, suite);
        for (Inventory.Use use : Inventory.Use.values()) {
            configuration.setAttribute(keyOf(use), file(use));
        }
        configuration.setAttribute(ONLY, only);
        configuration.setAttribute(FAULTS, faults);
        configuration.setAttribute(REAL_TIME, realTime);
    }

    private static String keyOf(Inventory.Use use) {
        return use.name().toLowerCase(Locale.ROOT);
    }

    /** Empty if none is chosen. */
    public String file(Inventory.Use use) {
        return files.getOrDefault(use, "");
    }

    public Optional<Path> path(Inventory.Use use) {
        return Optional.of(file(use)).filter(name -> !name.isEmpty()).map(Resources::resolve);
    }

    /** Faults belong to the simulator, so they go when a bed is chosen. */
    public RunSettings with(Inventory.Use use, String file) {
        Map<Inventory.Use, String> changed = new HashMap<>(files);
        changed.put(use, file);
        return new RunSettings(
                suite, changed, only, use == Inventory.Use.BED && !file.isEmpty() ? List.of() : faults, realTime);
    }

    public RunSettings withOnly(List<String> globs) {
        return new RunSettings(suite, files, globs, faults, realTime);
    }

    public RunSettings withFaults(List<String> names) {
        return new RunSettings(suite, files, only, names, realTime);
    }

    boolean inVirtualTime() {
        return !realTime && file(Inventory.Use.BED).isEmpty();
    }

    /** Makes these the settings of their suite. */
    public ILaunchConfiguration save() {
        try {
            return draft().doSave();
        } catch (CoreException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The suite's configuration with these settings, not saved. */
    ILaunchConfigurationWorkingCopy draft() throws CoreException {
        Optional<ILaunchConfiguration> known = configurationOf(suite);
        String name = suite.replaceFirst("(?i)\\.rung$", "").replaceFirst("[/\\\\](.*[/\\\\])?", " - ");
        ILaunchConfigurationWorkingCopy draft = known.isPresent()
                ? known.get().getWorkingCopy()
                : type().newInstance(null, manager().generateLaunchConfigurationName(name));
        writeTo(draft);
        return draft;
    }

    private static Optional<ILaunchConfiguration> configurationOf(String suite) {
        try {
            return Arrays.stream(manager().getLaunchConfigurations(type()))
                    .filter(each -> of(each).suite().equals(suite))
                    .min(Comparator.comparing(ILaunchConfiguration::getName));
        } catch (CoreException unreadable) {
            return Optional.empty();
        }
    }

    public static void onChange(Runnable listener) {
        manager().addLaunchConfigurationListener(new ILaunchConfigurationListener() {
            @Override
            public void launchConfigurationAdded(ILaunchConfiguration configuration) {
                launchConfigurationChanged(configuration);
            }

            @Override
            public void launchConfigurationRemoved(ILaunchConfiguration configuration) {
                launchConfigurationChanged(configuration);
            }

            @Override
            public void launchConfigurationChanged(ILaunchConfiguration configuration) {
                if (!configuration.isWorkingCopy()) {
                    listener.run();
                }
            }
        });
    }

    private static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }

    private static ILaunchConfigurationType type() {
        return manager().getLaunchConfigurationType(TYPE);
    }
}
