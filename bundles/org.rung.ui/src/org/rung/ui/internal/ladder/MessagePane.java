package org.rung.ui.internal.ladder;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.rung.core.Octets;
import org.rung.core.Printable;
import org.rung.protocol.FieldTree;
import org.rung.trace.Deviation;
import org.rung.trace.ladder.Palette;
import org.rung.trace.ladder.Row;
import org.rung.ui.internal.Colours;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Ui;

/** The fields of a message beside what was expected of them, and its octets with the selected field marked. */
final class MessagePane {
    private static final int OCTETS_PER_LINE = 16;
    private static final int OFFSET_WIDTH = 6;
    private static final int LINE_WIDTH = OFFSET_WIDTH + 3 * OCTETS_PER_LINE;

    private final Tree fields;
    private final StyledText octets;
    private int length;

    MessagePane(Composite parent) {
        Composite frame = Ui.filling(new Composite(parent, SWT.NONE));
        TreeColumnLayout columns = new TreeColumnLayout();
        frame.setLayout(columns);
        fields = new Tree(frame, SWT.SINGLE | SWT.FULL_SELECTION);
        fields.setHeaderVisible(true);
        for (String title : List.of("Field", "Value", "Expected")) {
            TreeColumn column = new TreeColumn(fields, SWT.NONE);
            column.setText(title);
            columns.setColumnData(column, new ColumnWeightData(1));
        }
        fields.addListener(SWT.Selection, event -> mark((TreeItem) event.item));
        octets = new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL);
        octets.setAlwaysShowScrollBars(false);
        octets.setFont(JFaceResources.getTextFont());
        octets.setMargins(6, 4, 6, 4);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 3 * octets.getLineHeight())
                .applyTo(octets);
    }

    void show(Optional<Row.Content> content, List<Deviation.Difference> differences) {
        fields.removeAll();
        Octets raw = content.map(Row.Content::octets).orElse(Octets.EMPTY);
        length = raw.length();
        octets.setText(IntStream.iterate(0, start -> start < length, start -> start + OCTETS_PER_LINE)
                .mapToObj(start -> String.format("%04x  ", start)
                        + HexFormat.ofDelimiter(" ")
                                .formatHex(raw.toArray(), start, Math.min(length, start + OCTETS_PER_LINE)))
                .collect(Collectors.joining("\n")));
        List<TreeItem> items = new ArrayList<>();
        content.map(Row.Content::fields)
                .orElse(List.of())
                .forEach(field -> describe(new TreeItem(fields, SWT.NONE), field, items));
        List<TreeItem> wrong =
                differences.stream().map(difference -> blame(difference, items)).toList();
        if (!wrong.isEmpty()) {
            fields.setSelection(wrong.get(0));
            mark(wrong.get(0));
        }
    }

    private static void describe(TreeItem item, FieldTree field, List<TreeItem> items) {
        item.setText(new String[] {
            field.path().substring(field.path().lastIndexOf('.') + 1), Printable.of(field.value())
        });
        item.setData(field);
        items.add(item);
        field.children().forEach(child -> describe(new TreeItem(item, SWT.NONE), child, items));
        item.setExpanded(true);
    }

    /** A field that the message lacks, or has several times, gets a row of its own. */
    private TreeItem blame(Deviation.Difference difference, List<TreeItem> items) {
        List<TreeItem> named = items.stream()
                .filter(item -> ((FieldTree) item.getData()).path().equals(difference.field()))
                .toList();
        TreeItem item = named.size() == 1 ? named.get(0) : new TreeItem(fields, SWT.NONE, 0);
        if (named.size() != 1) {
            item.setText(new String[] {difference.field(), Printable.of(difference.received())});
        }
        item.setText(2, Printable.of(difference.expected()));
        item.setImage(Icon.FAIL.image());
        item.setForeground(Colours.of(Colours.palette(fields).fail().ink()));
        return item;
    }

    private void mark(TreeItem item) {
        octets.setStyleRange(null);
        if (item != null
                && item.getData() instanceof FieldTree field
                && field.length() > 0
                && field.offset() >= 0
                && field.offset() < length) {
            Palette palette = Colours.palette(octets);
            for (int index = field.offset(); index < Math.min(length, field.offset() + field.length()); index++) {
                int place = index / OCTETS_PER_LINE * LINE_WIDTH + OFFSET_WIDTH + index % OCTETS_PER_LINE * 3;
                octets.setStyleRange(new StyleRange(
                        place, 2, Colours.of(palette.background()), Colours.of(palette.accent()), SWT.BOLD));
            }
            octets.setTopIndex(field.offset() / OCTETS_PER_LINE - 1);
        }
    }
}
