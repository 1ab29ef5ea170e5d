package org.rung.lang.internal;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rung.model.Declaration;
import org.rung.model.Named;
import org.rung.model.Proforma;
import org.rung.model.RungPackage;
import org.rung.model.Take;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.model.query.Suites;
import org.rung.model.query.Vocabulary;

/** What a reference may name at a place. */
public final class Candidates {
    private Candidates() {}

    public static List<Named> of(EObject context, EReference reference) {
        EClass type = reference.getEReferenceType();
        return pool(context, type).stream()
                .filter(type::isInstance)
                .map(Named.class::cast)
                .filter(candidate -> candidate.getName() != null)
                .toList();
    }

    private static List<? extends EObject> pool(EObject context, EClass type) {
        if (RungPackage.Literals.UNIT.isSuperTypeOf(type)) {
            return Imports.visibleUnits(context);
        }
        if (type == RungPackage.Literals.ITEM) {
            return Elements.enclosing(context, Proforma.class)
                    .or(() -> Vocabulary.at(context).proforma())
                    .map(proforma -> proforma.getTables().stream()
                            .flatMap(table -> table.getItems().stream())
                            .toList())
                    .orElse(List.of());
        }
        if (type == RungPackage.Literals.PURPOSE) {
            return context instanceof Take take && Elements.exists(take.getSuite())
                    ? Suites.purposes(take.getSuite()).stream()
                            .map(PurposeEntry::purpose)
                            .toList()
                    : List.of();
        }
        return Vocabulary.at(context).all(Declaration.class);
    }

    /** The language's word for a kind of element. */
    public static String noun(EClass type) {
        return switch (type.getClassifierID()) {
            case RungPackage.ITEM -> "PICS item";
            case RungPackage.PROFORMA -> "PICS proforma";
            case RungPackage.INPUT -> "PIXIT input";
            default -> type.getName().replace("Declaration", "").toLowerCase(Locale.ROOT);
        };
    }
}
