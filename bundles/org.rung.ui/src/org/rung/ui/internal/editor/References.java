package org.rung.ui.internal.editor;

import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.TextFiles;
import org.rung.lang.services.Place;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Ui;

/** The search for the declaration and the uses of a name. */
final class References implements ISearchQuery {
    record Use(Place place, String line) {}

    private final Caret caret;
    private final Found found = new Found();

    References(Caret caret) {
        this.caret = caret;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        found.removeAll();
        try {
            for (Place place : caret.services().references(caret.file(), caret.offset())) {
                String text = Objects.requireNonNullElseGet(
                        caret.texts().get(place.file()), () -> TextFiles.read(place.file()));
                found.addMatch(new Match(
                        new Use(
                                place,
                                text.lines()
                                        .skip(place.line())
                                        .findFirst()
                                        .orElse("")
                                        .strip()),
                        Match.UNIT_LINE,
                        place.line(),
                        1));
            }
        } catch (InputException unreadable) {
            Ui.complain("Find References", unreadable.getMessage());
        }
        return Status.OK_STATUS;
    }

    @Override
    public String getLabel() {
        return "References to '"
                + caret.text().substring(caret.word().offset(), caret.word().end()) + "'";
    }

    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public Found getSearchResult() {
        return found;
    }

    final class Found extends AbstractTextSearchResult {
        @Override
        public String getLabel() {
            return References.this.getLabel() + ": " + Names.count(getMatchCount(), "place");
        }

        @Override
        public String getTooltip() {
            return getLabel();
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Icon.PURPOSE.descriptor();
        }

        @Override
        public ISearchQuery getQuery() {
            return References.this;
        }

        @Override
        public IEditorMatchAdapter getEditorMatchAdapter() {
            return null;
        }

        @Override
        public IFileMatchAdapter getFileMatchAdapter() {
            return null;
        }
    }
}
