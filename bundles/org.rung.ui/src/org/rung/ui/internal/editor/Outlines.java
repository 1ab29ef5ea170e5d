package org.rung.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.rung.lang.services.OutlineEntry;
import org.rung.lang.services.TextServices;
import org.rung.ui.internal.Cell;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Latest;
import org.rung.ui.internal.Trees;
import org.rung.ui.internal.workspace.Resources;

/** Gives the editor of a source its outline. */
public final class Outlines implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof ITextEditor editor
                        && editor.getEditorInput() != null
                        && Resources.isSource(editor.getEditorInput().getName())
                ? type.cast(new Page(editor))
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }

    private static final class Page extends ContentOutlinePage implements ITextListener {
        private static final long PAUSE_MILLIS = 300;

        /** {@code key} is the names that lead to the entry. */
        private record Branch(String key, OutlineEntry entry) {
            static List<Branch> of(String above, List<OutlineEntry> entries) {
                Map<String, Integer> seen = new HashMap<>();
                return entries.stream()
                        .map(entry -> new Branch(
                                above + "/" + entry.name() + "#" + seen.merge(entry.name(), 1, Integer::sum), entry))
                        .toList();
            }
        }

        private final ITextEditor editor;
        private final ITextViewer text;
        private Latest<List<Branch>> parser;

        Page(ITextEditor editor) {
            this.editor = editor;
            text = editor.getAdapter(ITextViewer.class);
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            TreeViewer tree = getTreeViewer();
            Trees.identify(tree, Branch.class, Branch::key);
            Trees.fill(
                    tree,
                    Branch.class,
                    branch -> Branch.of(branch.key(), branch.entry().children()));
            tree.setAutoExpandLevel(3);
            tree.setLabelProvider(Cell.provider(
                    Branch.class,
                    branch -> new Cell(
                            new StyledString(branch.entry().name())
                                    .append("  " + branch.entry().detail(), StyledString.QUALIFIER_STYLER),
                            Optional.of(Icon.of(branch.entry().category())),
                            "")));
            tree.getTree()
                    .addListener(
                            SWT.Selection,
                            event -> Trees.selected(tree, Branch.class).stream()
                                    .findFirst()
                                    .map(branch -> branch.entry().nameSpan())
                                    .ifPresent(name -> editor.selectAndReveal(name.offset(), name.length())));
            parser = new Latest<>("Outline a source", tree.getTree(), roots -> Trees.replace(tree, roots));
            text.addTextListener(this);
            parse(0);
        }

        @Override
        public void textChanged(TextEvent event) {
            if (event.getDocumentEvent() != null) {
                parse(PAUSE_MILLIS);
            }
        }

        private void parse(long delay) {
            String source = text.getDocument() == null ? "" : text.getDocument().get();
            parser.request(delay, monitor -> Branch.of("", TextServices.outline(source)));
        }

        @Override
        public void dispose() {
            text.removeTextListener(this);
            super.dispose();
        }
    }
}
