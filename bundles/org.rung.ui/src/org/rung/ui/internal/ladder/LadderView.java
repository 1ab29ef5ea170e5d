package org.rung.ui.internal.ladder;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.rung.trace.ladder.Ladder;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Latest;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.run.Pace;

/** The ladder of a run as it happens, of a past run, or of a capture. */
public final class LadderView extends ViewPart {
    public static final String ID = "org.rung.ui.ladder";

    private final Action follow = Icon.FOLLOW.toggle("Follow the Run (Space)", true, on -> grown());
    private Headline headline;
    private SearchBar search;
    private SashForm sash;
    private LadderCanvas canvas;
    private DetailPane details;
    private Latest<Still.Excerpt> filtering;
    private Latest<Runnable> seeking;
    private Recording recording;
    private Optional<Still.Excerpt> excerpt = Optional.empty();
    private boolean playing;
    private boolean outgrown;

    @Override
    public void createPartControl(Composite parent) {
        headline = new Headline(Ui.stacked(parent));
        search = new SearchBar(
                parent,
                (text, forwards) ->
                        seek("'" + text + "' is not in the ladder", (still, from) -> still.find(text, from, forwards)),
                this::filter);
        new PromptBar(parent);
        sash = Ui.filling(new SashForm(parent, SWT.VERTICAL));
        canvas = new LadderCanvas(Ui.stacked(new Composite(sash, SWT.NONE)));
        Ui.filling(canvas.control());
        canvas.setPlaceholder("Run a suite, or open a past run or a capture.");
        canvas.listen(this::selected, () -> follow.setChecked(canvas.isAtEnd()));
        canvas.control().addListener(SWT.KeyDown, event -> typed(event.character));
        details = new DetailPane(sash);
        sash.setWeights(11, 9);
        showDetails(false);
        filtering = new Latest<>("Filter the ladder", parent, this::filtered);
        seeking = new Latest<>("Search the ladder", parent, Runnable::run);
        contribute(getViewSite().getActionBars());
        LiveRun.CHANGED.listen(parent, this::advance);
        LiveRun.latest().ifPresent(run -> show(run.recording(), ""));
    }

    private void contribute(IActionBars bars) {
        Action nextFailure = Icon.NEXT_FAILURE.action("Next Failure (N)", this::nextFailure);
        List.of(
                        Icon.FULL_SPEED.toggle(
                                "Run the Simulator at Full Speed", Pace.isFullSpeed(), Pace::setFullSpeed),
                        follow,
                        nextFailure,
                        Icon.ZOOM_IN.action("Zoom In (+)", () -> canvas.zoom(1)),
                        Icon.ZOOM_OUT.action("Zoom Out (-)", () -> canvas.zoom(-1)))
                .forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), Icon.FILTER.action("Find", search::focus));
        bars.setGlobalActionHandler(ActionFactory.NEXT.getId(), nextFailure);
        bars.getMenuManager().setRemoveAllWhenShown(true);
        bars.getMenuManager().addMenuListener(this::fillMenu);
        fillMenu(bars.getMenuManager());
        Ui.contextMenu(canvas.control(), this::fillMenu);
    }

    private void fillMenu(IMenuManager menu) {
        if (recording != null) {
            menu.add(Icon.PURPOSE.action("Open Source Line", canvas::openSource));
            menu.add(Icon.ZOOM_OUT.action("Fit to Width", () -> canvas.zoom(0)));
            menu.add(Icon.EXPORT.action("Export as SVG\u2026", () -> Pictures.choose(canvas.ladder(), "svg")));
            menu.add(Icon.EXPORT.action("Export as PNG\u2026", () -> Pictures.choose(canvas.ladder(), "png")));
            menu.add(new Separator());
        }
        if (recording != null && recording.isCapture()) {
            MenuManager variants = new MenuManager("Decode As");
            List.of("isup", "ukisup", "dss1", "qsig")
                    .forEach(name -> variants.add(Icon.MESSAGE.action(
                            name.toUpperCase(Locale.ROOT),
                            () -> Recordings.openCapture(recording.origin(), Optional.of(name)))));
            menu.add(variants);
        }
        menu.add(Icon.CAPTURE.action("Open Capture\u2026", Recordings::chooseCapture));
        menu.add(Icon.LADDER.action("Open Run\u2026", Recordings::chooseRun));
    }

    void show(Recording shown, String identifier) {
        recording = shown;
        playing = shown.stage() == Recording.Stage.PLAYING;
        seeking.cancel();
        excerpt = Optional.empty();
        canvas.show(shown.ladder(), -1);
        canvas.setPlaceholder(playing ? "" : "There are no messages here.");
        canvas.scrollTo(0);
        showDetails(false);
        follow.setChecked(playing);
        search.reset(shown);
        grown();
        shown.firstRowOf(identifier).ifPresent(row -> {
            canvas.jumpTo(row);
            if (shown.outcomeAt(row)
                    .filter(outcome -> !outcome.deviations().isEmpty())
                    .isPresent()) {
                nextFailure();
            }
        });
    }

    private void advance() {
        if (!playing) {
            return;
        }
        playing = recording.stage() == Recording.Stage.PLAYING;
        if (!search.filter().equals(RowFilter.NONE)) {
            outgrown = filtering.isBusy();
            if (!outgrown) {
                filter();
            }
        }
        grown();
        if (canvas.selected() >= 0) {
            details.offerExplanation(recording, selectedRow());
        }
        if (!playing
                && follow.isChecked()
                && recording.tally().outcomes().stream()
                        .anyMatch(outcome -> !outcome.deviations().isEmpty())) {
            nextFailure();
        }
    }

    private void grown() {
        if (recording != null) {
            headline.show(recording);
            search.update();
            canvas.refresh();
            if (follow.isChecked()) {
                canvas.scrollTo(Long.MAX_VALUE);
            }
        }
    }

    private void filter() {
        RowFilter filter = search.filter();
        outgrown = false;
        if (filter.equals(RowFilter.NONE)) {
            filtering.cancel();
            replace(Optional.empty());
        } else {
            Still still = Still.of(recording.ladder());
            filtering.request(0, monitor -> still.filtered(filter));
        }
    }

    private void filtered(Still.Excerpt rows) {
        replace(Optional.of(rows));
        if (outgrown) {
            filter();
        }
    }

    private void replace(Optional<Still.Excerpt> rows) {
        int before = canvas.selected();
        int row = before < 0 ? -1 : selectedRow();
        excerpt = rows;
        int after = rows.map(kept -> Math.max(-1, Arrays.binarySearch(kept.origins(), row)))
                .orElse(row);
        canvas.show(rows.map(Still.Excerpt::ladder).orElse(recording.ladder()), after);
        showDetails(after >= 0);
        if (after >= 0 && after != before) {
            canvas.jumpTo(after);
        }
        grown();
    }

    /** Its index among all rows of the recording. */
    private int selectedRow() {
        return excerpt.map(kept -> kept.origins()[canvas.selected()]).orElse(canvas.selected());
    }

    private void selected() {
        follow.setChecked(false);
        details.show(recording, selectedRow());
        if (sash.getMaximizedControl() != null) {
            showDetails(true);
            canvas.select(canvas.selected());
        }
    }

    private void showDetails(boolean shown) {
        sash.setMaximizedControl(shown ? null : canvas.control().getParent());
    }

    private void nextFailure() {
        seek("There is no failure in the ladder", Still::nextFailure);
    }

    private void seek(String otherwise, BiFunction<Still, Integer, OptionalInt> finder) {
        Ladder searched = canvas.ladder();
        Still still = Still.of(searched);
        int from = canvas.selected();
        seeking.request(0, monitor -> {
            OptionalInt found = finder.apply(still, from);
            return () -> {
                getViewSite()
                        .getActionBars()
                        .getStatusLineManager()
                        .setErrorMessage(found.isPresent() ? null : otherwise);
                if (found.isPresent() && canvas.ladder().rows().size() > found.getAsInt()) {
                    showDetails(true);
                    canvas.jumpTo(found.getAsInt());
                }
            };
        });
    }

    private void typed(char key) {
        if (key == 'n') {
            nextFailure();
        } else if (key == ' ') {
            follow.setChecked(!follow.isChecked());
            grown();
        } else if (key == SWT.ESC) {
            canvas.show(canvas.ladder(), -1);
            showDetails(false);
        }
    }

    LadderCanvas canvas() {
        return canvas;
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }
}
