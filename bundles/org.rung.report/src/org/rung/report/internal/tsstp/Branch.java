package org.rung.report.internal.tsstp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rung.model.Container;
import org.rung.model.Group;
import org.rung.model.Inclusion;
import org.rung.model.Member;
import org.rung.model.Part;
import org.rung.model.Purpose;
import org.rung.model.Suite;
import org.rung.model.Titled;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.report.Catalogue;

/**
 * A suite or a group as the document shows it. Its own purposes come before its groups: behind one of those, they would
 * seem to fall under its selection.
 */
record Branch(Container container, List<PurposeEntry> purposes, List<Branch> branches) {
    static List<Branch> of(Catalogue catalogue) {
        Map<Purpose, PurposeEntry> chosen = new HashMap<>();
        catalogue.purposes().forEach(entry -> chosen.put(entry.purpose(), entry));
        boolean campaign = !(catalogue.units().get(0) instanceof Suite);
        return catalogue.suites().stream()
                .map(suite -> {
                    Branch root = new Branch(suite, new ArrayList<>(), new ArrayList<>());
                    root.fill(suite, chosen, !campaign, new HashSet<>());
                    return root;
                })
                .toList();
    }

    /** Returns whether there are any purposes, chosen or not. A group without any may be there for its notes. */
    private boolean fill(Container source, Map<Purpose, PurposeEntry> chosen, boolean withEmpty, Set<Part> entered) {
        boolean any = false;
        for (Member member : source.getMembers()) {
            if (member instanceof Purpose purpose) {
                any = true;
                Optional.ofNullable(chosen.get(purpose)).ifPresent(purposes::add);
                continue;
            }
            Container inner = member instanceof Inclusion inclusion ? inclusion.getPart() : (Group) member;
            if (inner instanceof Part part && !entered.add(part)) {
                continue;
            }
            Branch branch = needsHeading(inner) ? new Branch(inner, new ArrayList<>(), new ArrayList<>()) : this;
            boolean peopled = branch.fill(inner, chosen, withEmpty, entered);
            if (branch != this && (branch.count() > 0 || !peopled && withEmpty)) {
                branches.add(branch);
            }
            any |= peopled;
        }
        return any;
    }

    /** A part is only a file's worth of a suite, unless it says something about its purposes. */
    private static boolean needsHeading(Container container) {
        return container instanceof Group
                || container.getSelection() != null
                || !container.getNotes().isEmpty()
                || !container.getUnverified().isEmpty();
    }

    String name() {
        return ((Titled) container).getName();
    }

    String title() {
        return Elements.titleOf((Titled) container);
    }

    int count() {
        return purposes.size() + branches.stream().mapToInt(Branch::count).sum();
    }
}
