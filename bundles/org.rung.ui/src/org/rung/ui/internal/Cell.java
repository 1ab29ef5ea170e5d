package org.rung.ui.internal;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** How one element looks in a tree or a column. */
public record Cell(StyledString text, Optional<Icon> icon, String tip) {
    public static Cell of(String text) {
        return new Cell(new StyledString(text), Optional.empty(), "");
    }

    public static <T> CellLabelProvider provider(Class<T> type, Function<T, Cell> look) {
        return new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell place) {
                Cell cell = look.apply(type.cast(place.getElement()));
                place.setText(cell.text().getString());
                place.setStyleRanges(cell.text().getStyleRanges());
                place.setImage(cell.icon().map(Icon::image).orElse(null));
                super.update(place);
            }

            @Override
            public String getToolTipText(Object element) {
                String tip = look.apply(type.cast(element)).tip();
                return tip.isEmpty() ? null : Ui.literal(tip);
            }
        };
    }

    /** Adds a column to a table whose parent has a {@link TableColumnLayout}. */
    public static <T> TableViewerColumn column(
            TableViewer table, String title, int weight, Class<T> type, Function<T, Cell> look) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(provider(type, look));
        ((TableColumnLayout) table.getTable().getParent().getLayout())
                .setColumnData(column.getColumn(), new ColumnWeightData(weight, 48));
        return column;
    }

    /** A table of a list, for {@link #column}. */
    public static TableViewer table(Composite parent, int style) {
        Composite frame = Ui.filling(new Composite(parent, SWT.NONE));
        frame.setLayout(new TableColumnLayout());
        TableViewer table = new TableViewer(frame, style | SWT.FULL_SELECTION);
        table.getTable().setHeaderVisible(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(table);
        return table;
    }
}
