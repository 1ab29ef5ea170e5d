package org.rung.ui.internal.ladder;

import java.util.function.BiConsumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Ui;

/** Find, and the filters by layer and by circuit. */
final class SearchBar {
    private static final String ALL = "All circuits and calls";
    private static final int MOST_LISTED = 300;

    private final Composite strip;
    private final Text find;
    private final Combo connection;
    private final Button layers;
    private final Runnable filterChanged;
    private Recording recording;
    private RowFilter filter = RowFilter.NONE;
    private int listed;

    /** {@code search} is given the text, and whether to look forwards. */
    SearchBar(Composite parent, BiConsumer<String, Boolean> search, Runnable filterChanged) {
        this.filterChanged = filterChanged;
        strip = Ui.strip(parent, 3);
        find = Ui.wide(new Text(strip, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        find.setMessage("Find");
        find.setToolTipText("Enter finds the next row, Shift+Enter the one before");
        find.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR && !find.getText().isEmpty()) {
                search.accept(find.getText(), (event.stateMask & SWT.SHIFT) == 0);
            }
        });
        connection = new Combo(strip, SWT.DROP_DOWN);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(connection);
        connection.setToolTipText("Show one circuit or call only: choose it, or type its name and press Enter");
        connection.addListener(SWT.Selection, event -> chooseConnection());
        connection.addListener(SWT.DefaultSelection, event -> chooseConnection());
        layers = Ui.button(strip, "Layers", this::offerLayers);
        layers.setImage(Icon.FILTER.image());
        Ui.contextMenu(
                layers,
                menu -> recording
                        .layers()
                        .forEach(layer -> menu.add(Ui.choice(
                                Ui.literal(layer),
                                IAction.AS_CHECK_BOX,
                                !filter.hiddenLayers().contains(layer),
                                on -> change(filter.showing(layer, on))))));
        Ui.present(strip, false);
    }

    RowFilter filter() {
        return filter;
    }

    void focus() {
        find.selectAll();
        find.setFocus();
    }

    void reset(Recording shown) {
        recording = shown;
        listed = 0;
        connection.setItems(ALL);
        connection.select(0);
        change(RowFilter.NONE);
        Ui.present(strip, true);
    }

    /** Lists the connections that have appeared since the last time. */
    void update() {
        int known = Math.min(MOST_LISTED, recording.connections().size());
        if (known > listed) {
            recording.connections().stream()
                    .limit(known)
                    .skip(listed)
                    .filter(label -> !label.isEmpty())
                    .forEach(connection::add);
            listed = known;
        }
    }

    private void chooseConnection() {
        String chosen = connection.getText().strip();
        change(new RowFilter(filter.hiddenLayers(), chosen.equals(ALL) ? "" : chosen));
    }

    private void offerLayers() {
        layers.getMenu().setLocation(layers.toDisplay(0, layers.getSize().y));
        layers.getMenu().setVisible(true);
    }

    private void change(RowFilter next) {
        filter = next;
        layers.setText(
                next.hiddenLayers().isEmpty()
                        ? "Layers"
                        : "Layers: " + next.hiddenLayers().size() + " hidden");
        layers.requestLayout();
        filterChanged.run();
    }
}
