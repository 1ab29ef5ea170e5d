package org.rung.ui.internal.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.rung.core.InputException;
import org.rung.lang.services.Fix;
import org.rung.lang.services.LanguageServices;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.workspace.Buffers;
import org.rung.ui.internal.workspace.Markers;
import org.rung.ui.internal.workspace.Resources;

/** Offers the fixes that validation has noted on a marker. The chosen one is worked out afresh, for the text as it is then. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(String title) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return title;
        }

        @Override
        public void run(IMarker marker) {
            Path file = Resources.pathOf(marker.getResource());
            String message = marker.getAttribute(IMarker.MESSAGE, "");
            int offset = marker.getAttribute(IMarker.CHAR_START, 0);
            Map<Path, String> texts = Buffers.texts();
            Background.run(title, monitor -> {
                LanguageServices services = Buffers.services(texts);
                Fix fix = services.problems(file).stream()
                        .filter(problem -> problem.diagnostic().message().startsWith(message))
                        .min(Comparator.comparingInt(problem -> Math.abs(problem.offset() - offset)))
                        .flatMap(problem -> services.fixes(file, problem).stream()
                                .filter(each -> each.title().equals(title))
                                .findFirst())
                        .orElseThrow(
                                () -> new InputException(file, "the text has changed, and this fix no longer applies"));
                Edits.apply(title, fix.edits(), texts, monitor);
            });
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return !marker.getAttribute(Markers.FIXES, "").isEmpty();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXES, "")
                .lines()
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }
}
