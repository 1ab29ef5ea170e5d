package org.rung.report.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.report.RunDescription;

/** The suite, PICS, PIXIT and bed of a run, laid out as they were so that their imports still resolve. */
public final class Copies {
    private final RunDescription relative;
    private final Map<Path, byte[]> contents = new LinkedHashMap<>();

    /** Reads the files at once: they may be the copies of the run that is about to be replaced. */
    public Copies(RunDescription description) {
        List<Path> files = files(description).stream().map(Copies::absolute).toList();
        UnaryOperator<Path> name = file -> nameOf(absolute(file), files);
        relative = withPaths(description, name);
        files.forEach(file -> contents.put(name.apply(file), bytes(file)));
    }

    public RunDescription description() {
        return relative;
    }

    public void writeTo(Path folder) {
        contents.forEach((name, octets) -> AtomicFiles.write(folder.resolve(name), out -> out.write(octets)));
    }

    /** What sets this run apart from a stored one, so that their verdicts must not be mixed. */
    public Optional<String> differenceFrom(RunDescription stored, Path folder) {
        if (!relative.name().equals(stored.name())) {
            return Optional.of("it is a run of " + stored.name());
        }
        if (relative.method() != stored.method() || !relative.subject().equals(stored.subject())) {
            return Optional.of("it tested " + stored.subject());
        }
        if (!Set.copyOf(relative.faults()).equals(Set.copyOf(stored.faults()))) {
            return Optional.of("the simulator had other faults");
        }
        List<Path> ours = files(relative);
        List<Path> theirs = files(stored);
        if (ours.size() != theirs.size()) {
            return Optional.of("it had another suite, PICS, PIXIT or bed");
        }
        return IntStream.range(0, ours.size())
                .filter(i -> !Arrays.equals(contents.get(ours.get(i)), bytes(folder.resolve(theirs.get(i)))))
                .mapToObj(i -> ours.get(i).getFileName() + " is not as it was")
                .findFirst()
                .or(() -> relative.inputs().equals(stored.inputs())
                        ? Optional.empty()
                        : Optional.of("it had other PIXIT values"));
    }

    static List<Path> files(RunDescription run) {
        return Stream.concat(
                        run.sources().stream(),
                        Stream.of(run.pics(), run.pixit(), run.bed()).flatMap(Optional::stream))
                .toList();
    }

    static boolean staysInside(Path name) {
        return name.getRoot() == null && !name.normalize().startsWith("..");
    }

    public static RunDescription withPaths(RunDescription run, UnaryOperator<Path> change) {
        return new RunDescription(
                run.name(),
                run.title(),
                run.method(),
                run.subject(),
                run.faults(),
                run.started(),
                run.sources().stream().map(change).toList(),
                run.pics().map(change),
                run.pixit().map(change),
                run.bed().map(change),
                run.inputs());
    }

    /** The path from the deepest folder that holds all the files of the same drive. */
    private static Path nameOf(Path file, List<Path> all) {
        Path base = file.getParent();
        for (Path other : all) {
            while (other.getRoot().equals(file.getRoot()) && !other.startsWith(base)) {
                base = base.getParent();
            }
        }
        boolean firstDrive = file.getRoot().equals(all.get(0).getRoot());
        return Path.of(firstDrive ? "" : file.getRoot().toString().replaceAll("\\W", ""))
                .resolve(base.relativize(file));
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }
}
