package org.rung.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerLifecycle;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.rung.lang.services.Span;
import org.rung.lang.services.TextServices;
import org.rung.ui.internal.Ui;

/** Lets blocks and comments be folded. What is folded stays so while the user types elsewhere. */
public final class Folding implements IReconcilingStrategy, IReconcilingStrategyExtension, ITextViewerLifecycle {
    private volatile ProjectionViewer viewer;
    private volatile IDocument document;

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer instanceof ProjectionViewer folding ? folding : null;
    }

    @Override
    public void uninstall() {
        viewer = null;
    }

    @Override
    public void setDocument(IDocument next) {
        document = next;
    }

    @Override
    public void setProgressMonitor(IProgressMonitor monitor) {}

    @Override
    public void reconcile(DirtyRegion dirty, IRegion region) {
        initialReconcile();
    }

    @Override
    public void reconcile(IRegion region) {
        initialReconcile();
    }

    @Override
    public void initialReconcile() {
        String text = document == null ? "" : document.get();
        Set<Span> folds = TextServices.folds(text).stream()
                .map(span -> wholeLines(text, span))
                .collect(Collectors.toSet());
        Ui.later(() -> {
            if (viewer != null
                    && viewer.getProjectionAnnotationModel() != null
                    && document != null
                    && document.get().equals(text)) {
                update(viewer.getProjectionAnnotationModel(), folds);
            }
        });
    }

    private static Span wholeLines(String text, Span span) {
        int start = text.lastIndexOf('\n', span.offset() - 1) + 1;
        int end = text.indexOf('\n', span.end() - 1);
        return new Span(start, (end < 0 ? text.length() : end + 1) - start);
    }

    private static void update(ProjectionAnnotationModel model, Set<Span> missing) {
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (position == null || !missing.remove(new Span(position.getOffset(), position.getLength()))) {
                gone.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach(span -> added.put(new ProjectionAnnotation(), new Position(span.offset(), span.length())));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
}
