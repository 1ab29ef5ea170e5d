package org.rung.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.app.internal.SourceFiles;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.lang.Sources;
import org.rung.model.Campaign;
import org.rung.model.CampaignEntry;
import org.rung.model.Exemption;
import org.rung.model.Suite;
import org.rung.model.Take;
import org.rung.model.Unit;
import org.rung.model.query.Elements;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;
import org.rung.model.query.Vocabulary;

/**
 * The purposes that a folder, a file or a campaign stands for, in their order, from files without errors.
 *
 * @param units the suites, or the one campaign
 * @param exemptions the tests that a campaign lists as not applicable
 * @param files all that was read, beginning with the file of the first unit
 */
public record Plan(List<Unit> units, List<PurposeEntry> purposes, List<Exemption> exemptions, List<Path> files) {
    /** The priority that selects the purposes that have none. */
    public static final String UNRANKED = "none";

    /**
     * @throws InputException if the path cannot be read or holds nothing to run
     * @throws InvalidSourcesException if a file has errors
     */
    public static Plan load(Path path) {
        return load(path, new Sources());
    }

    public static Plan load(Path path, Sources sources) {
        List<Path> files = SourceFiles.under(path);
        InvalidSourcesException.refuse(sources.diagnostics(files));
        List<Suite> suites = SourceFiles.units(sources, files, Suite.class);
        List<Campaign> campaigns = SourceFiles.units(sources, files, Campaign.class);
        if (campaigns.size() == 1 && (suites.isEmpty() || !Files.isDirectory(path))) {
            List<CampaignEntry> entries = campaigns.get(0).getEntries();
            List<PurposeEntry> taken = Elements.ofType(entries, Take.class).stream()
                    .flatMap(take -> Suites.taken(take).stream())
                    .toList();
            return of(List.copyOf(campaigns), taken, Elements.ofType(entries, Exemption.class), sources);
        }
        if (suites.isEmpty()) {
            throw new InputException(
                    path,
                    campaigns.isEmpty()
                            ? "there is no suite or campaign here"
                            : "there are several campaigns here; name the file of one");
        }
        return of(
                List.copyOf(suites),
                suites.stream()
                        .flatMap(suite -> Suites.purposes(suite).stream())
                        .toList(),
                List.of(),
                sources);
    }

    private static Plan of(List<Unit> units, List<PurposeEntry> purposes, List<Exemption> exemptions, Sources sources) {
        Map<String, PurposeEntry> seen = new HashMap<>();
        for (PurposeEntry entry : purposes) {
            PurposeEntry earlier = seen.putIfAbsent(entry.identifier().toUpperCase(Locale.ROOT), entry);
            if (earlier != null) {
                throw new InputException(
                        Locations.of(entry.suite()),
                        "the suite at " + Locations.of(earlier.suite()) + " has a purpose " + entry.identifier()
                                + " too; name the file of one of them");
            }
        }
        Stream<Path> read = units.stream()
                .flatMap(unit -> sources.withImports(Locations.of(unit).file()).stream());
        Stream<Path> dictionaries =
                suitesOf(purposes).stream().flatMap(suite -> Vocabulary.ofWhole(suite).dictionaries().stream());
        return new Plan(
                units,
                purposes,
                exemptions,
                Stream.concat(read, dictionaries).distinct().toList());
    }

    public String name() {
        return units.stream().map(Unit::getName).collect(Collectors.joining(", "));
    }

    public String title() {
        return units.size() == 1 ? Elements.titleOf(units.get(0)) : name();
    }

    /** The suites that the purposes come from. */
    public List<Suite> suites() {
        return suitesOf(purposes);
    }

    private static List<Suite> suitesOf(List<PurposeEntry> purposes) {
        return purposes.stream().map(PurposeEntry::suite).distinct().toList();
    }

    /** The tests whose identifier fits one of the globs and that have one of the priorities; an empty list leaves all. */
    public Plan only(List<String> globs, List<String> priorities) {
        List<Pattern> patterns = globs.stream().map(Names::glob).toList();
        BiPredicate<String, String> wanted = (identifier, priority) -> (patterns.isEmpty()
                        || patterns.stream()
                                .anyMatch(pattern -> pattern.matcher(identifier).matches()))
                && (priorities.isEmpty()
                        || priorities.stream()
                                .anyMatch(Objects.requireNonNullElse(priority, UNRANKED)::equalsIgnoreCase));
        return new Plan(
                units,
                purposes.stream()
                        .filter(entry ->
                                wanted.test(entry.identifier(), entry.purpose().getPriority()))
                        .toList(),
                exemptions.stream()
                        .filter(exemption -> wanted.test(exemption.getName(), null))
                        .toList(),
                files);
    }
}
