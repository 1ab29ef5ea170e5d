package org.rung.report.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rung.core.InputException;

/** Where things lie in a run folder, and which of them are Rung's. */
public record RunFiles(Path folder) {
    private static final String EVENTS = ".events";
    private static final int LONGEST_STEM = 120;
    private static final Pattern STEM = Pattern.compile("\\w[\\w.-]*");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    public Path results() {
        return folder.resolve("results.xml");
    }

    public Path page() {
        return folder.resolve("report.html");
    }

    public Path capture(String stem) {
        return folder.resolve(stem + ".pcapng");
    }

    public Path ladder(String stem) {
        return folder.resolve(stem + ".svg");
    }

    public Path trace(String stem) {
        return folder.resolve(stem + ".txt");
    }

    private Path store() {
        return folder.resolve("rung-run");
    }

    public Path header() {
        return store().resolve("run.json");
    }

    public Path journal() {
        return store().resolve("outcomes.jsonl");
    }

    public Path copies() {
        return store().resolve("sources");
    }

    public Path explanations() {
        return store().resolve("explanations.json");
    }

    public Path details() {
        return store().resolve("details.json");
    }

    /** Written before the purpose's other files, so it also records that those are Rung's. */
    public Path events(String stem) {
        return store().resolve(stem + EVENTS);
    }

    static boolean isStem(String name) {
        return STEM.matcher(name).matches();
    }

    /** The identifier, made safe as a file name and numbered if a file of that name is already there. */
    public String freeStem(String identifier) {
        String plain = identifier
                .substring(0, Math.min(identifier.length(), LONGEST_STEM))
                .replaceAll("[^\\w.-]", "_");
        String safe = isStem(plain) && !WINDOWS_DEVICE.matcher(plain).matches() ? plain : "_" + plain;
        String stem = safe;
        for (int n = 2; filesOf(stem).anyMatch(RunFiles::exists); n++) {
            stem = safe + "-" + n;
        }
        return stem;
    }

    private Stream<Path> filesOf(String stem) {
        return Stream.of(capture(stem), ladder(stem), trace(stem), events(stem));
    }

    /** Every file of the run that is here but its header, in an order in which deleting may be interrupted. */
    public List<Path> owned() {
        if (!exists(header())) {
            return List.of();
        }
        List<Path> files = new ArrayList<>(List.of(results(), page(), journal(), explanations(), details()));
        stems().forEach(stem -> filesOf(stem).forEach(files::add));
        Copies.files(Header.read(header()).description()).forEach(name -> files.add(copies().resolve(name)));
        return files;
    }

    private List<String> stems() {
        try (Stream<Path> stored = Files.list(store())) {
            return stored.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(EVENTS))
                    .map(name -> name.substring(0, name.length() - EVENTS.length()))
                    .filter(RunFiles::isStem)
                    .toList();
        } catch (IOException failure) {
            throw InputException.cannot("read", store(), failure);
        }
    }

    /** Removes the earlier run, and refuses a folder in which a new one would overwrite somebody else's file. */
    public void clear() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder, "cannot write a run here: it is not a folder");
        }
        owned().forEach(this::delete);
        for (Path file : List.of(results(), page(), journal(), explanations(), details())) {
            if (exists(file)) {
                throw new InputException(file, "this file is not from a run of Rung; move it or choose another folder");
            }
        }
    }

    /** Removes the files of each purpose but these. */
    public void keepOnly(Set<String> kept) {
        stems().stream().filter(stem -> !kept.contains(stem)).forEach(this::deleteFilesOf);
    }

    public void deleteFilesOf(String stem) {
        filesOf(stem).forEach(this::delete);
    }

    /** A link in a folder that came from elsewhere must not lead to the deletion of a file outside it. */
    public void delete(Path file) {
        try {
            if (exists(file) && !file.toAbsolutePath().getParent().toRealPath().startsWith(folder.toRealPath())) {
                throw new InputException(file, "a link leads out of the run folder; choose another folder");
            }
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw InputException.cannot("remove", file, failure);
        }
    }

    private static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }
}
