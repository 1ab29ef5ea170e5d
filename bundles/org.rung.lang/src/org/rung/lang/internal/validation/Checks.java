package org.rung.lang.internal.validation;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.SourceLocation;
import org.rung.lang.Problem;
import org.rung.model.Named;
import org.rung.model.RungPackage;
import org.rung.model.query.Locations;

/** What the classes of checks have in common. */
abstract class Checks extends AbstractDeclarativeValidator {
    /** Only {@link AllChecks}, which composes the checks, is registered. */
    @Override
    public void register(EValidatorRegistrar registrar) {}

    protected void unknown(
            String noun,
            String name,
            String where,
            Collection<String> known,
            EObject element,
            EStructuralFeature feature) {
        error(
                "unknown " + noun + " '" + name + "'" + where + Names.hint(name, known),
                element,
                feature,
                Problem.UNKNOWN_NAME,
                noun,
                Names.nearest(name, known).orElse(""));
    }

    protected void oneOf(
            String noun, String name, Collection<String> known, EObject element, EStructuralFeature feature) {
        if (name != null && !known.contains(name)) {
            unknown(noun, name, "", known, element, feature);
        }
    }

    /** Reports each element whose name an earlier one has. */
    protected void distinct(String noun, List<? extends Named> elements) {
        Set<String> seen = new HashSet<>();
        for (Named element : elements) {
            if (!seen.add(element.getName())) {
                error(
                        "the " + noun + " '" + element.getName() + "' is given twice",
                        element,
                        RungPackage.Literals.NAMED__NAME);
            }
        }
    }

    /** Runs a step that may find the input wrong, and reports that at an element. */
    protected void attempt(Runnable step, EObject element, EStructuralFeature feature) {
        try {
            step.run();
        } catch (InputException wrong) {
            boolean here = wrong.location()
                    .filter(place -> place.file().equals(Locations.of(element).file()))
                    .isPresent();
            error(here ? wrong.problem() : wrong.getMessage(), element, feature);
        }
    }

    /** "line 12", or with the file's name if that is another. */
    protected static String placeOf(EObject element, EObject seenFrom) {
        SourceLocation place = Locations.of(element);
        return element.eResource() == seenFrom.eResource()
                ? "line " + place.line()
                : place.file().getFileName() + ":" + place.line();
    }
}
