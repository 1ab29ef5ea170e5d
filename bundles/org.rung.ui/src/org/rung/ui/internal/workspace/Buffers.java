package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.rung.lang.services.LanguageServices;

/** The texts of the sources that are open in editors, for any thread to read. */
public final class Buffers implements IFileBufferListener {
    private static final Map<Path, String> TEXTS = new ConcurrentHashMap<>();
    private static final Map<IFileBuffer, Follower> FOLLOWERS = new ConcurrentHashMap<>();
    private static final AtomicBoolean FOLLOWING = new AtomicBoolean();

    private record Follower(Path file, IDocument document) implements IDocumentListener {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            TEXTS.put(file, document.get());
            Validation.typed(file);
        }
    }

    private Buffers() {}

    public static void follow() {
        if (FOLLOWING.compareAndSet(false, true)) {
            ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
            Buffers buffers = new Buffers();
            manager.addFileBufferListener(buffers);
            Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                    .flatMap(Arrays::stream)
                    .forEach(buffers::bufferCreated);
        }
    }

    public static Map<Path, String> texts() {
        follow();
        return Map.copyOf(TEXTS);
    }

    /** The services for the workspace as it is now. */
    public static LanguageServices services(Map<Path, String> texts) {
        return new LanguageServices(Resources.sources(), texts);
    }

    public static Optional<Path> fileOf(IDocument document) {
        follow();
        return FOLLOWERS.values().stream()
                .filter(each -> each.document() == document)
                .map(Follower::file)
                .findFirst();
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        IFileStore store = buffer.getFileStore();
        if (buffer instanceof ITextFileBuffer text
                && store != null
                && Resources.isSource(store.getName())
                && EFS.SCHEME_FILE.equals(store.toURI().getScheme())) {
            Follower follower = new Follower(Path.of(store.toURI()), text.getDocument());
            if (FOLLOWERS.putIfAbsent(buffer, follower) == null) {
                follower.document().addPrenotifiedDocumentListener(follower);
                follower.documentChanged(null);
                Resources.projectOf(follower.file()).ifPresent(RungNature::adopt);
            }
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        Follower follower = FOLLOWERS.remove(buffer);
        if (follower != null) {
            follower.document().removePrenotifiedDocumentListener(follower);
            if (FOLLOWERS.values().stream().noneMatch(other -> other.file().equals(follower.file()))) {
                TEXTS.remove(follower.file());
            }
            Validation.typed(follower.file());
        }
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
