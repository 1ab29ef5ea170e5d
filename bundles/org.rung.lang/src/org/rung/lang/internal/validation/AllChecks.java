package org.rung.lang.internal.validation;

import org.eclipse.xtext.validation.ComposedChecks;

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
public class AllChecks extends RungValidator {}
