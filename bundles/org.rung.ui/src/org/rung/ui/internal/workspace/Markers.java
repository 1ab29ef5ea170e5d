package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.lang.Problem;
import org.rung.lang.services.Fix;
import org.rung.lang.services.LanguageServices;

/** Puts diagnostics into the Problems view and the editors' margins. */
public final class Markers {
    /** Found in one source, and what it imports. */
    public static final String PROBLEM = "org.rung.ui.problem";

    /** Found by looking at all saved suites, proformas and statements of a project together. */
    public static final String REVIEW = "org.rung.ui.review";

    /** The attribute that holds the titles of a problem's quick fixes, one a line. */
    public static final String FIXES = "fixes";

    private static final int MOST_PROBLEMS = 500;
    private static final int MOST_WITH_FIXES = 50;
    private static final Map<Path, Long> PASSES = new HashMap<>();

    private Markers() {}

    static void showProblems(Path source, long pass, LanguageServices services) throws CoreException {
        List<Map<String, Object>> markers = new ArrayList<>();
        for (Problem problem :
                services.problems(source).stream().limit(MOST_PROBLEMS).toList()) {
            Map<String, Object> attributes = attributes(problem.diagnostic());
            attributes.put(IMarker.CHAR_START, problem.offset());
            attributes.put(IMarker.CHAR_END, problem.offset() + problem.length());
            if (markers.size() < MOST_WITH_FIXES && !problem.code().isEmpty()) {
                attributes.put(FIXES, fixTitles(source, problem, services));
            }
            markers.add(attributes);
        }
        change(monitor -> {
            Optional<IFile> file = Resources.fileAt(source).filter(IFile::exists);
            synchronized (PASSES) {
                if (file.isPresent() && PASSES.merge(source, pass, Math::max) == pass) {
                    file.get().deleteMarkers(PROBLEM, false, IResource.DEPTH_ZERO);
                    for (Map<String, Object> attributes : markers) {
                        file.get().createMarker(PROBLEM, attributes);
                    }
                }
            }
        });
    }

    private static String fixTitles(Path source, Problem problem, LanguageServices services) {
        try {
            return services.fixes(source, problem).stream().map(Fix::title).collect(Collectors.joining("\n"));
        } catch (InputException deletedMeanwhile) {
            return "";
        }
    }

    static void showReview(List<Diagnostic> findings) throws CoreException {
        change(monitor -> {
            Resources.root().deleteMarkers(REVIEW, false, IResource.DEPTH_INFINITE);
            for (Diagnostic finding : findings) {
                Optional<IFile> file =
                        Resources.fileAt(finding.location().file()).filter(IFile::exists);
                if (file.isPresent()) {
                    file.get().createMarker(REVIEW, attributes(finding));
                }
            }
        });
    }

    private static void change(ICoreRunnable change) throws CoreException {
        try {
            ResourcesPlugin.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException failure) {
            // A file that was deleted meanwhile needs no markers.
            if (failure.getStatus().getCode() != IResourceStatus.RESOURCE_NOT_FOUND) {
                throw failure;
            }
        }
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(
                IMarker.MESSAGE,
                diagnostic.message().substring(0, Math.min(diagnostic.message().length(), 2000)));
        attributes.put(IMarker.LINE_NUMBER, Math.max(1, diagnostic.location().line()));
        attributes.put(
                IMarker.SEVERITY,
                switch (diagnostic.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case NOTE -> IMarker.SEVERITY_INFO;
                });
        return attributes;
    }
}
