package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.rung.app.InvalidSourcesException;
import org.rung.app.Pics;
import org.rung.app.Plan;
import org.rung.core.Diagnostic;
import org.rung.core.InputException;
import org.rung.lang.Sources;
import org.rung.model.Campaign;
import org.rung.model.Group;
import org.rung.model.Suite;
import org.rung.model.Titled;
import org.rung.model.Unit;
import org.rung.model.pics.Coverage;
import org.rung.model.pics.Decision;
import org.rung.model.pics.Proformas;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Vocabulary;
import org.rung.sim.Fault;
import org.rung.sim.Simulator;
import org.rung.ui.internal.run.RunSettings;

/** One reading of the saved files of the workspace. */
final class Survey {
    private final Sources sources;
    private final Inventory earlier;
    private final List<Listing> listings = new ArrayList<>();
    private final List<Inventory.Offer> offers = new ArrayList<>();
    private final Set<Diagnostic> findings = new LinkedHashSet<>();

    Survey(Sources sources, Inventory earlier) {
        this.sources = sources;
        this.earlier = earlier;
    }

    Inventory take(IProgressMonitor monitor) throws CoreException {
        for (IProject project : Resources.projects()) {
            Resources.Contents contents = Resources.contentsOf(project);
            List<PurposeEntry> purposes = new ArrayList<>();
            for (Path file : contents.sources()) {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                read(project, file, purposes);
            }
            contents.spreadsheets().forEach(file -> offers.add(new Inventory.Offer(Inventory.Use.PICS, file)));
            if (listings.stream()
                    .noneMatch(each ->
                            each.project().equals(project) && !each.trouble().isEmpty())) {
                findings.addAll(new Coverage(purposes).diagnostics());
            }
        }
        Markers.showReview(List.copyOf(findings));
        return new Inventory(List.copyOf(listings), List.copyOf(offers));
    }

    private void read(IProject project, Path file, List<PurposeEntry> purposes) {
        List<Unit> units = unitsOf(file);
        for (Inventory.Use use : Inventory.Use.values()) {
            if (units.stream().anyMatch(use.unit::isInstance)) {
                offers.add(new Inventory.Offer(use, file));
            }
        }
        Optional<Unit> runnable = units.stream()
                .filter(unit -> unit instanceof Suite || unit instanceof Campaign)
                .findFirst();
        if (runnable.isEmpty()) {
            return;
        }
        try {
            Plan plan = Plan.load(file, sources);
            listings.add(list(project, file, plan));
            if (plan.units().get(0) instanceof Suite) {
                purposes.addAll(plan.purposes());
            }
        } catch (InputException | InvalidSourcesException unusable) {
            // The last good structure stays in view while the user mends the file.
            String name = Objects.requireNonNullElse(
                    runnable.get().getName(), file.getFileName().toString());
            listings.add(earlier.listing(file)
                    .orElseGet(() -> new Listing(
                            project,
                            root(file, runnable.get(), name, "", List.of()),
                            sources.withImports(file),
                            Instant.now(),
                            List.of(),
                            ""))
                    .troubled(unusable.getMessage()));
        }
    }

    private List<Unit> unitsOf(Path file) {
        try {
            return sources.units(file);
        } catch (InputException reportedByValidation) {
            return List.of();
        }
    }

    private Listing list(IProject project, Path file, Plan plan) {
        Optional<Pics> pics = Optional.empty();
        String trouble = "";
        try {
            pics = RunSettings.of(file).path(Inventory.Use.PICS).map(Pics::load);
        } catch (InputException unreadable) {
            trouble = unreadable.getMessage();
        }
        pics.filter(statement -> !Resources.isSource(statement.file().toString()))
                .ifPresent(statement -> findings.addAll(statement.review(Proformas.of(plan.purposes()))));
        List<Node> children = new ArrayList<>(
                new Branches(file, pics, plan.suites().size() > 1).of(plan.purposes(), 0, file.toString()));
        plan.exemptions()
                .forEach(each -> children.add(new Node(
                        Node.Kind.PURPOSE,
                        file,
                        file + "/" + each.getName(),
                        each.getName(),
                        Objects.requireNonNullElse(each.getTitle(), ""),
                        Locations.of(each),
                        Optional.of(new Decision(
                                Decision.Kind.NOT_SELECTED, List.of(), "not applicable: " + each.getReason())),
                        List.of())));
        return new Listing(
                project,
                root(file, plan.units().get(0), plan.name(), plan.title(), children),
                plan.files(),
                Instant.ofEpochMilli(plan.files().stream()
                        .mapToLong(each -> each.toFile().lastModified())
                        .max()
                        .orElse(0)),
                faults(plan),
                trouble);
    }

    private static Node root(Path file, Unit unit, String name, String title, List<Node> children) {
        return new Node(
                unit instanceof Campaign ? Node.Kind.CAMPAIGN : Node.Kind.SUITE,
                file,
                file.toString(),
                name,
                title.equals(name) ? "" : title,
                Locations.of(unit),
                Optional.empty(),
                children);
    }

    private static List<Fault> faults(Plan plan) {
        List<String> protocols = plan.suites().stream()
                .flatMap(suite -> Vocabulary.ofWhole(suite).protocol().stream())
                .toList();
        return Simulator.models().stream()
                .filter(model -> !Collections.disjoint(model.protocols(), protocols))
                .flatMap(model -> model.faults().stream())
                .distinct()
                .toList();
    }

    /** Gathers neighbours of one group under one node, so that the order stays that of the run. */
    private record Branches(Path file, Optional<Pics> pics, boolean severalSuites) {
        List<Node> of(List<PurposeEntry> entries, int depth, String above) {
            List<Node> nodes = new ArrayList<>();
            int from = 0;
            while (from < entries.size()) {
                PurposeEntry entry = entries.get(from);
                Optional<Titled> group = groupAt(entry, depth);
                int to = from + 1;
                while (group.isPresent()
                        && to < entries.size()
                        && groupAt(entries.get(to), depth).equals(group)) {
                    to++;
                }
                Titled element = group.orElse(entry.purpose());
                String key = above + "/" + element.getName() + "@" + entry.identifier();
                nodes.add(new Node(
                        group.isPresent() ? Node.Kind.GROUP : Node.Kind.PURPOSE,
                        file,
                        key,
                        element.getName(),
                        Objects.requireNonNullElse(element.getTitle(), ""),
                        Locations.of(element),
                        pics.filter(chosen -> group.isEmpty()).map(chosen -> chosen.decide(entry)),
                        group.isPresent() ? of(entries.subList(from, to), depth + 1, key) : List.of()));
                from = to;
            }
            return nodes;
        }

        private Optional<Titled> groupAt(PurposeEntry entry, int depth) {
            return entry.enclosing().stream()
                    .filter(each -> each instanceof Group || severalSuites && each instanceof Suite)
                    .map(Titled.class::cast)
                    .skip(depth)
                    .findFirst();
        }
    }
}
