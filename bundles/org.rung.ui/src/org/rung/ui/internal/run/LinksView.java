package org.rung.ui.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.rung.trace.Event;
import org.rung.ui.internal.Cell;

/** The state of each link of the latest run, and its notices and alarms. */
public final class LinksView extends ViewPart {
    public static final String ID = "org.rung.ui.links";

    private static final int REFRESH_MILLIS = 250;

    private TableViewer links;
    private TableViewer notices;
    private boolean due;

    @Override
    public void createPartControl(Composite parent) {
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        links = Cell.table(halves, SWT.NONE);
        Cell.column(links, "Link", 1, LinkStates.State.class, state -> Cell.of(state.link()));
        Cell.column(links, "State", 6, LinkStates.State.class, state -> Cell.of(state.state()));
        Cell.column(links, "Sent", 1, LinkStates.State.class, state -> Cell.of(Long.toString(state.sent())));
        Cell.column(links, "Received", 2, LinkStates.State.class, state -> Cell.of(Long.toString(state.received())));
        notices = Cell.table(halves, SWT.NONE);
        Cell.column(
                notices,
                "Time",
                1,
                Event.Notice.class,
                notice -> Cell.of(String.format(Locale.ROOT, "%.3f", notice.time() / 1e9)));
        Cell.column(
                notices,
                "Notices and alarms",
                7,
                Event.Notice.class,
                notice -> new Cell(new StyledString(notice.text()), Optional.empty(), notice.text()));
        halves.setWeights(2, 3);
        LiveRun.CHANGED.listen(parent, () -> {
            if (!due) {
                due = true;
                parent.getDisplay().timerExec(REFRESH_MILLIS, this::refresh);
            }
        });
        refresh();
    }

    private void refresh() {
        due = false;
        LiveRun.latest()
                .filter(run -> !links.getTable().isDisposed())
                .map(LiveRun::links)
                .ifPresent(states -> {
                    show(links, states.states());
                    show(notices, states.notices());
                });
    }

    private static void show(TableViewer table, List<?> rows) {
        if (!rows.equals(table.getInput())) {
            table.setInput(rows);
        }
    }

    @Override
    public void setFocus() {
        notices.getTable().setFocus();
    }
}
