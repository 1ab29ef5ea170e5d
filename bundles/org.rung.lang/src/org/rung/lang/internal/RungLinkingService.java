package org.rung.lang.internal;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.linking.impl.LinkingHelper;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.rung.model.Named;
import org.rung.model.RungPackage;
import org.rung.model.Take;
import org.rung.model.Unit;
import org.rung.model.query.Elements;
import org.rung.model.query.ItemNames;

/** Resolves references by name; the name of a PICS item may be spaced and capitalised in any way. */
public class RungLinkingService implements ILinkingService {
    private record Table(EObject owner, EClass type) {}

    @Inject
    private LinkingHelper helper;

    @Inject
    private IResourceScopeCache cache;

    @Override
    public List<EObject> getLinkedObjects(EObject context, EReference reference, INode node) {
        String name = helper.getCrossRefNodeAsString(node, true);
        EClass type = reference.getEReferenceType();
        EObject owner = context instanceof Take
                ? context
                : Elements.enclosing(context, Unit.class).orElseThrow();
        Named found = name == null
                ? null
                : cache.get(new Table(owner, type), context.eResource(), () -> index(context, reference))
                        .get(key(type, name));
        return found == null ? List.of() : List.of(found);
    }

    private static Map<String, Named> index(EObject context, EReference reference) {
        Map<String, Named> byName = new HashMap<>();
        for (Named candidate : Candidates.of(context, reference)) {
            byName.putIfAbsent(key(reference.getEReferenceType(), candidate.getName()), candidate);
        }
        return byName;
    }

    private static String key(EClass type, String name) {
        return type == RungPackage.Literals.ITEM ? ItemNames.key(name) : name;
    }
}
