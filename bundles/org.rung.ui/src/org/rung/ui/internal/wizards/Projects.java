package org.rung.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.rung.app.ShippedSuites;
import org.rung.app.Workspaces;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.ui.internal.workspace.Resources;
import org.rung.ui.internal.workspace.RungNature;

/** Makes projects. */
public final class Projects {
    private static final String SAMPLE = "Sample";

    private Projects() {}

    /** The sample project's suite. The project is made unless it is there from an earlier time. */
    public static Path sample(IProgressMonitor monitor) throws CoreException {
        Path suite = Path.of(ShippedSuites.SAMPLE, ShippedSuites.SAMPLE + ".rung");
        IProject project = Resources.root().getProject(SAMPLE);
        if (project.isOpen() && Files.exists(Resources.pathOf(project).resolve(suite))) {
            return Resources.pathOf(project).resolve(suite);
        }
        return create(freeName(SAMPLE), folder -> copyShipped(List.of(ShippedSuites.SAMPLE), folder), monitor)
                .resolve(suite);
    }

    /** Fills a folder, and only then makes it a project, so that bad input leaves no empty one behind. */
    static Path create(String name, Consumer<Path> fill, IProgressMonitor monitor) throws CoreException {
        Path folder = folderOf(name);
        fill.accept(folder);
        IProject project = Resources.root().getProject(name);
        ResourcesPlugin.getWorkspace()
                .run(
                        (ICoreRunnable) inside -> {
                            project.create(null);
                            project.open(null);
                            project.setDefaultCharset("UTF-8", null);
                            RungNature.addTo(project);
                        },
                        monitor);
        return folder;
    }

    /** With the folders of all that they import, so that a campaign brings its suites. */
    static void copyShipped(List<String> names, Path target) {
        Path shipped = shippedFolder();
        Sources sources = new Sources();
        Set<Path> roots = new TreeSet<>();
        for (String name : names) {
            roots.add(shipped.resolve(name));
            Workspaces.filesUnder(shipped.resolve(name)).stream()
                    .flatMap(file -> sources.withImports(file).stream())
                    .filter(file -> !file.startsWith(shipped.resolve(name)))
                    .forEach(file -> roots.add(file.getParent()));
        }
        for (Path root : roots) {
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(Files::isRegularFile)
                        .forEach(file -> AtomicFiles.write(
                                target.resolve(shipped.relativize(file)), out -> Files.copy(file, out)));
            } catch (IOException failure) {
                throw InputException.cannot("read", root, failure);
            }
        }
    }

    /** Plug-ins that were installed into another Eclipse come without the suites. */
    static Path shippedFolder() {
        if (System.getProperty("rung.home") == null) {
            throw new InputException("The shipped suites come with the Rung product. Import them from its folder,"
                    + " or add -Drung.home=FOLDER to the end of eclipse.ini.");
        }
        return ShippedSuites.folder().toAbsolutePath().normalize();
    }

    private static Path folderOf(String name) {
        return Resources.pathOf(Resources.root()).resolve(name);
    }

    static String freeName(String wanted) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? wanted : wanted + number)
                .filter(name -> objectionTo(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    static Optional<String> objectionTo(String name) {
        IStatus validity = ResourcesPlugin.getWorkspace().validateName(name, IResource.PROJECT);
        if (!validity.isOK()) {
            return Optional.of(name.isEmpty() ? "Give the project a name." : validity.getMessage());
        }
        if (name.startsWith(".")) {
            return Optional.of("The name of a project cannot begin with a dot.");
        }
        return Optional.of("The workspace has a project or folder " + name + " already.")
                .filter(taken -> Resources.root().getProject(name).exists() || Files.exists(folderOf(name)));
    }
}
