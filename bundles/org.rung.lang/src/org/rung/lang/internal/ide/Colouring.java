package org.rung.lang.internal.ide;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rung.lang.internal.RungResource;
import org.rung.lang.services.Category;
import org.rung.lang.services.Colour;
import org.rung.model.FieldConstraint;
import org.rung.model.Named;
import org.rung.model.RungPackage;

/** Tells from the syntax alone what each word is. */
public final class Colouring {
    private Colouring() {}

    public static List<Colour> of(RungResource file) {
        return Word.all(file).stream()
                .flatMap(word -> categoryOf(word).map(category -> new Colour(word.span(), category)).stream())
                .toList();
    }

    private static Optional<Category> categoryOf(Word word) {
        return switch (word.kind()) {
            case COMMENT -> Optional.of(Category.COMMENT);
            case STRING -> Optional.of(Category.TEXT);
            case INT, HEX -> Optional.of(Category.NUMBER);
            case KEYWORD -> word.isKeyword() ? Optional.of(Category.KEYWORD) : Optional.empty();
            case ID -> Optional.of(ofName(word));
            case SPACE, STRAY -> Optional.empty();
        };
    }

    private static Category ofName(Word word) {
        return switch (word.rule()) {
            case "MessageName" -> Category.MESSAGE;
            case "PartyName" -> Category.PARTY;
            case "StateName" -> Category.STATE;
            case "ItemName" -> Category.ITEM;
            case "Mark" -> Category.VALUE;
            default ->
                word.reference()
                        .map(EReference::getEReferenceType)
                        .map(Colouring::of)
                        .orElseGet(() -> ofPlainName(word));
        };
    }

    private static Category ofPlainName(Word word) {
        EObject owner = word.owner();
        return switch (word.feature()) {
            case "name" -> owner instanceof Named ? of(owner.eClass()) : Category.VARIABLE;
            case "path" -> owner instanceof FieldConstraint ? Category.FIELD : Category.VALUE;
            case "operation" -> Category.OPERATION;
            case "key" -> Category.FIELD;
            case "capture", "label", "counter", "since", "" -> Category.VARIABLE;
            default -> Category.VALUE;
        };
    }

    static Category of(EClass type) {
        if (RungPackage.Literals.UNIT.isSuperTypeOf(type)) {
            return Category.UNIT;
        }
        return switch (type.getClassifierID()) {
            case RungPackage.GROUP, RungPackage.TABLE, RungPackage.LINK -> Category.GROUP;
            case RungPackage.PURPOSE, RungPackage.CASE, RungPackage.EXEMPTION -> Category.PURPOSE;
            case RungPackage.PARTY -> Category.PARTY;
            case RungPackage.STATE_DECLARATION -> Category.STATE;
            case RungPackage.ITEM -> Category.ITEM;
            case RungPackage.REQUEST_DECLARATION, RungPackage.SEQUENCE_DECLARATION -> Category.OPERATION;
            case RungPackage.ASSIGNMENT -> Category.FIELD;
            default -> Category.VARIABLE;
        };
    }
}
