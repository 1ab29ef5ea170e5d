package org.rung.lang.internal;

import java.util.List;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.rung.core.Names;
import org.rung.lang.Problem;
import org.rung.model.Named;
import org.rung.model.RequestStep;
import org.rung.model.RungPackage;

/** Words a reference that leads nowhere, with the nearest name or the choices. */
public class LinkingMessages extends LinkingDiagnosticMessageProvider {
    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        String name = context.getLinkText();
        String noun = context.getContext() instanceof RequestStep step
                        && context.getReference() == RungPackage.Literals.REQUEST_STEP__REQUEST
                ? step.getKind().getLiteral()
                : Candidates.noun(context.getReference().getEReferenceType());
        List<String> names = Candidates.of(context.getContext(), context.getReference()).stream()
                .map(Named::getName)
                .toList();
        String hint = names.isEmpty() ? "; none is declared or imported" : Names.hint(name, names);
        return new DiagnosticMessage(
                "unknown " + noun + " '" + name + "'" + hint,
                Severity.ERROR,
                Problem.UNKNOWN_REFERENCE,
                noun,
                Names.nearest(name, names).orElse(""));
    }
}
