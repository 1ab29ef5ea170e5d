package org.rung.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.ViewPart;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.model.Suite;
import org.rung.model.query.Elements;
import org.rung.model.query.Suites;
import org.rung.report.PurposePreview;
import org.rung.trace.ladder.Ladder;
import org.rung.ui.internal.Latest;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.ladder.LadderCanvas;
import org.rung.ui.internal.workspace.Inventory;
import org.rung.ui.internal.workspace.Listing;

/** The purpose at the caret as its document will word it, and the ladder that it expects. */
public final class PreviewView extends ViewPart {
    public static final String ID = "org.rung.ui.preview";

    private static final long PAUSE_MILLIS = 150;
    private static final String INVITATION = "Put the caret into a purpose.";

    /** Without a preview, the one before stays in view, and {@code note} says why. */
    private record Shown(String heading, Optional<PurposePreview> preview, String note) {}

    private final ISelectionListener caretListener = (part, selection) -> follow(part);
    private final ITextListener typingListener =
            event -> Ui.later(() -> follow(Ui.page().getActiveEditor()));
    private Label note;
    private StyledText words;
    private LadderCanvas canvas;
    private Latest<Shown> reader;
    private ITextViewer followed;
    private Caret previewed;
    private String heading = "";

    @Override
    public void createPartControl(Composite parent) {
        note = Ui.paragraph(Ui.strip(Ui.stacked(parent), 1), INVITATION);
        SashForm sash = Ui.filling(new SashForm(parent, SWT.VERTICAL));
        words = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        words.setMargins(10, 8, 10, 8);
        words.setLineSpacing(2);
        words.setAlwaysShowScrollBars(false);
        canvas = new LadderCanvas(Ui.stacked(new Composite(sash, SWT.NONE)));
        Ui.filling(canvas.control());
        sash.setWeights(1, 2);
        sash.setVisible(false);
        reader = new Latest<>("Preview a purpose", parent, this::show);
        getSite().getPage().addPostSelectionListener(caretListener);
        Inventory.CHANGED.listen(parent, () -> {
            previewed = null;
            follow(getSite().getPage().getActiveEditor());
        });
        follow(getSite().getPage().getActiveEditor());
    }

    private void follow(IWorkbenchPart part) {
        Caret.in(part)
                .filter(caret -> !words.isDisposed() && !caret.equals(previewed))
                .ifPresent(caret -> {
                    unfollow();
                    followed = part.getAdapter(ITextViewer.class);
                    followed.addTextListener(typingListener);
                    previewed = caret;
                    reader.request(PAUSE_MILLIS, monitor -> read(caret));
                });
    }

    private void unfollow() {
        if (followed != null) {
            followed.removeTextListener(typingListener);
        }
    }

    private static Shown read(Caret caret) {
        Optional<String> identifier = caret.purpose();
        if (identifier.isEmpty()) {
            return new Shown("", Optional.empty(), INVITATION);
        }
        Sources sources = new Sources(caret.texts());
        Path suite =
                Inventory.current().reaching(caret.file()).map(Listing::file).orElse(caret.file());
        try {
            if (sources.diagnostics(List.of(caret.file(), suite)).stream().anyMatch(Diagnostic::isError)) {
                return new Shown(
                        identifier.get(), Optional.empty(), "The preview will follow once the errors are mended.");
            }
            return Stream.of(caret.file(), suite)
                    .flatMap(file -> Elements.ofType(sources.units(file), Suite.class).stream())
                    .flatMap(each -> Suites.purposes(each).stream())
                    .filter(entry -> entry.identifier().equals(identifier.get()))
                    .findFirst()
                    .map(entry -> new Shown(
                            (entry.identifier() + "  " + entry.title()).strip(),
                            Optional.of(PurposePreview.of(entry)),
                            ""))
                    .orElse(new Shown("", Optional.empty(), "No suite includes " + identifier.get() + " yet."));
        } catch (InputException unreadable) {
            return new Shown("", Optional.empty(), unreadable.getMessage());
        }
    }

    private void show(Shown shown) {
        Ui.write(note, shown.note());
        Ui.present(note.getParent(), !shown.note().isEmpty());
        if (shown.preview().isEmpty()
                && !shown.heading().isEmpty()
                && (heading + " ").startsWith(shown.heading() + " ")) {
            return;
        }
        if (!heading.equals(shown.heading())) {
            canvas.scrollTo(0);
        }
        heading = shown.heading();
        words.getParent().setVisible(shown.preview().isPresent());
        words.setText(
                heading + shown.preview().map(preview -> "\n" + preview.text()).orElse(""));
        words.setStyleRange(new StyleRange(0, heading.length(), null, null, SWT.BOLD));
        canvas.show(shown.preview().map(PurposePreview::ladder).orElseGet(Ladder::new), -1);
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePostSelectionListener(caretListener);
        unfollow();
        super.dispose();
    }
}
