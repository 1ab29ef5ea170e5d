package org.rung.lang.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;

/** The candidates of a reference, as Xtext's services want them. */
public class RungScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        return Scopes.scopeFor(
                Candidates.of(context, reference), named -> QualifiedName.create(named.getName()), IScope.NULLSCOPE);
    }
}
