package org.rung.lang.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.ComposedChecks;
import org.rung.model.RungPackage;

/** All checks of the language, one class for each concern. */
@ComposedChecks(
        validators = {
            FileChecks.class,
            SuiteChecks.class,
            DeclarationChecks.class,
            InvocationChecks.class,
            DictionaryChecks.class,
            ExpressionChecks.class,
            BehaviourChecks.class,
            BedChecks.class,
            PicsChecks.class
        })
public class AllChecks extends RungValidator {
    /** The generated method looks in a registry that is still empty when the validator is made. */
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(RungPackage.eINSTANCE);
    }
}
