package org.rung.lang.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.rung.core.InputException;
import org.rung.lang.internal.Imports;
import org.rung.model.Bed;
import org.rung.model.Campaign;
import org.rung.model.CampaignEntry;
import org.rung.model.Exemption;
import org.rung.model.Import;
import org.rung.model.Member;
import org.rung.model.RungPackage.Literals;
import org.rung.model.Specification;
import org.rung.model.Take;
import org.rung.model.Titled;
import org.rung.model.Unit;
import org.rung.model.query.Elements;
import org.rung.model.query.Locations;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;

/** Imports, the names of units, and entries that may stand only once. */
public class FileChecks extends Checks {
    @Check
    public void importIsReadable(Import statement) {
        try {
            Imports.load(statement).units();
        } catch (InputException unreadable) {
            error("cannot import \"" + statement.getPath() + "\": " + unreadable.problem(), Literals.IMPORT__PATH);
        }
    }

    @Check
    public void unitIsNamedOnce(Unit unit) {
        Imports.visibleUnits(unit).stream()
                .filter(other -> other.eClass() == unit.eClass()
                        && Objects.equals(other.getName(), unit.getName())
                        && other != unit)
                .filter(other -> other.eResource() != unit.eResource()
                        || Locations.of(other).line() <= Locations.of(unit).line())
                .findFirst()
                .ifPresent(other -> error(
                        "the name '" + unit.getName() + "' is already used at " + placeOf(other, unit),
                        Literals.NAMED__NAME));
    }

    @Check
    public void entriesStandOnce(Titled element) {
        if (element instanceof Specification || element instanceof Member || element instanceof Bed) {
            element.eClass().getEAllStructuralFeatures().stream()
                    .filter(feature -> !feature.isMany()
                            && feature != Literals.NAMED__NAME
                            && feature != Literals.TITLED__TITLE
                            && element.eIsSet(feature))
                    .forEach(feature -> standsOnce(element, feature));
        }
    }

    /** The parser would let a second entry replace the first without a word. */
    private void standsOnce(EObject element, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        if (nodes.size() > 1) {
            INode again = nodes.get(1);
            acceptError(
                    "this may stand only once, and is already given on line "
                            + nodes.get(0).getStartLine(),
                    element,
                    again.getOffset(),
                    again.getLength(),
                    null);
        }
    }

    @Check
    public void campaignListsEachTestOnce(Campaign campaign) {
        Set<String> seen = new HashSet<>();
        for (CampaignEntry entry : campaign.getEntries()) {
            for (String identifier : identifiers(entry)) {
                if (!seen.add(identifier)) {
                    error("the campaign already lists " + identifier, entry, null);
                }
            }
        }
    }

    private static List<String> identifiers(CampaignEntry entry) {
        if (entry instanceof Take take) {
            return Elements.exists(take.getSuite())
                    ? Suites.taken(take).stream().map(PurposeEntry::identifier).toList()
                    : List.of();
        }
        return Stream.ofNullable(((Exemption) entry).getName()).toList();
    }
}
