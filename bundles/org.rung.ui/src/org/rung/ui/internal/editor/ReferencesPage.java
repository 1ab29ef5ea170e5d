package org.rung.ui.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.rung.model.query.Elements;
import org.rung.ui.internal.Cell;
import org.rung.ui.internal.Icon;

/** Lists references in the Search view. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
    public ReferencesPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer table) {
        table.setContentProvider((IStructuredContentProvider) found ->
                Elements.ofType(List.of(((AbstractTextSearchResult) found).getElements()), References.Use.class)
                        .stream()
                        .sorted(Comparator.comparing(
                                        (References.Use use) -> use.place().file())
                                .thenComparingInt(use -> use.place().line()))
                        .toArray());
        table.setLabelProvider(Cell.provider(
                References.Use.class,
                use -> new Cell(
                        new StyledString(
                                        use.place().file().getFileName() + ":"
                                                + (use.place().line() + 1) + "  ",
                                        StyledString.QUALIFIER_STYLER)
                                .append(use.line()),
                        Optional.of(Icon.PURPOSE),
                        "")));
    }

    @Override
    protected void configureTreeViewer(TreeViewer tree) {
        throw new IllegalStateException("references are listed flat");
    }

    @Override
    protected void elementsChanged(Object[] uses) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Editors.open(((References.Use) match.getElement()).place());
    }
}
