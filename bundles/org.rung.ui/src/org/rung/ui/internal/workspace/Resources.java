package org.rung.ui.internal.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.PlatformUI;
import org.rung.core.InputException;
import org.rung.report.StoredRun;

/** Between the workspace's resources and the files that the rest of Rung reads. */
public final class Resources {
    /** What Rung can use in a project. The copies of sources in a run's folder are not among its sources. */
    public record Contents(List<Path> sources, List<Path> spreadsheets, List<Path> runs) {}

    private Resources() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static List<IProject> projects() {
        return Arrays.stream(root().getProjects())
                .filter(project -> project.isOpen() && project.getLocation() != null)
                .toList();
    }

    public static Path pathOf(IResource resource) {
        return resource.getLocation().toPath();
    }

    public static Optional<IFile> fileAt(Path path) {
        return Optional.ofNullable(
                root().getFileForLocation(IPath.fromPath(path.toAbsolutePath().normalize())));
    }

    public static Optional<IProject> projectOf(Path path) {
        return fileAt(path).map(IFile::getProject);
    }

    public static boolean isSource(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".rung");
    }

    /** {@code Project/folder/file} for a file of the workspace, which holds wherever that is moved to; else its full path. */
    public static String nameOf(Path path) {
        return fileAt(path)
                .map(file -> file.getFullPath().makeRelative().toString())
                .orElse(path.toString());
    }

    /** The reverse of {@link #nameOf}. */
    public static Path resolve(String name) {
        try {
            Path path = Path.of(name);
            if (path.isAbsolute()) {
                return path;
            }
            IProject project = projects().stream()
                    .filter(each -> path.startsWith(each.getName()))
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException("'" + name + "' is neither a full path nor in an open project"));
            return pathOf(project).resolve(path.getName(0).relativize(path)).normalize();
        } catch (InvalidPathException unusable) {
            throw new InputException("'" + name + "' is not a file name");
        }
    }

    public static Contents contentsOf(IProject project) {
        Contents found = new Contents(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        try {
            project.accept(
                    (IResource resource) -> collect(resource, found),
                    IResource.DEPTH_INFINITE,
                    IContainer.DO_NOT_CHECK_EXISTENCE);
        } catch (CoreException unexpected) {
            throw new IllegalStateException(unexpected);
        }
        return found;
    }

    private static boolean collect(IResource resource, Contents found) {
        String name = resource.getName().toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || resource.getLocation() == null) {
            return false;
        }
        if (isRun(resource)) {
            found.runs().add(pathOf(resource));
            return false;
        }
        if (resource instanceof IFile && isSource(name)) {
            found.sources().add(pathOf(resource));
        } else if (resource instanceof IFile && (name.endsWith(".csv") || name.endsWith(".xlsx"))) {
            found.spreadsheets().add(pathOf(resource));
        }
        return true;
    }

    static boolean isRun(IResource resource) {
        return resource instanceof IFolder && resource.getLocation() != null && StoredRun.isRun(pathOf(resource));
    }

    public static List<Path> sources() {
        return projects().stream()
                .flatMap(project -> contentsOf(project).sources().stream())
                .toList();
    }

    /** Has the workspace notice a file or folder that was written behind its back. */
    public static void refresh(Path path) throws CoreException {
        Optional<IFile> file = fileAt(path);
        // Once the workbench has closed, the workspace is saved and must not change.
        if (file.isPresent() && PlatformUI.isWorkbenchRunning()) {
            IResource known =
                    Files.isDirectory(path) ? root().getFolder(file.get().getFullPath()) : file.get();
            while (!known.getParent().exists()) {
                known = known.getParent();
            }
            known.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
    }
}
