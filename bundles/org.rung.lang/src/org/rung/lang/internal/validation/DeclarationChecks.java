package org.rung.lang.internal.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.validation.Check;
import org.rung.lang.internal.Candidates;
import org.rung.model.CodeAssignment;
import org.rung.model.ConnectionDeclaration;
import org.rung.model.Declaration;
import org.rung.model.Expression;
import org.rung.model.Input;
import org.rung.model.InputReference;
import org.rung.model.NameReference;
import org.rung.model.Named;
import org.rung.model.Party;
import org.rung.model.RungPackage.Literals;
import org.rung.model.Specification;
import org.rung.model.query.Elements;
import org.rung.model.query.InputType;
import org.rung.model.query.Vocabulary;
import org.rung.protocol.CallState;
import org.rung.protocol.ConnectionKind;

/** Parties, connections, inputs and codes. */
public class DeclarationChecks extends Checks {
    @Check
    public void namesAreDeclaredOnce(Specification specification) {
        record Key(EClass kind, String name) {}
        Map<Key, Named> seen = new HashMap<>();
        for (Named named : Elements.ofType(Vocabulary.of(specification).all(Declaration.class), Named.class)) {
            Named earlier = seen.putIfAbsent(new Key(named.eClass(), named.getName()), named);
            if (earlier != null
                    && (named.eContainer() == specification || named.eContainer() != earlier.eContainer())) {
                error(
                        "the " + Candidates.noun(named.eClass()) + " '" + named.getName() + "' is already declared at "
                                + placeOf(earlier, specification),
                        named.eContainer() == specification ? named : specification,
                        Literals.NAMED__NAME);
            }
        }
    }

    @Check
    public void sideExists(Party party) {
        Dictionaries.protocolAt(party).ifPresent(protocol -> {
            List<String> sides = protocol.callStates().stream()
                    .map(CallState::side)
                    .filter(side -> !side.isEmpty())
                    .distinct()
                    .toList();
            if (!sides.isEmpty()) {
                oneOf("side", party.getSide(), sides, party, Literals.PARTY__SIDE);
            }
        });
    }

    @Check
    public void connectionKindExists(ConnectionDeclaration connection) {
        Dictionaries.protocolAt(connection)
                .ifPresent(protocol -> oneOf(
                        "kind of connection",
                        connection.getKind(),
                        protocol.connectionKinds().stream()
                                .map(ConnectionKind::name)
                                .toList(),
                        connection,
                        Literals.CONNECTION_DECLARATION__KIND));
    }

    /** Depending only on earlier declarations rules circles out. */
    @Check
    public void numberRestsOnEarlierConnections(ConnectionDeclaration connection) {
        List<ConnectionDeclaration> all = Vocabulary.at(connection).all(ConnectionDeclaration.class);
        List<String> earlier = all.subList(0, all.indexOf(connection)).stream()
                .map(Named::getName)
                .toList();
        for (NameReference name : Elements.inside(connection, NameReference.class)) {
            if (!earlier.contains(name.getPath())) {
                unknown("connection", name.getPath(), " before this one", earlier, name, Literals.NAME_REFERENCE__PATH);
            }
        }
    }

    @Check
    public void defaultFitsTheType(Input input) {
        oneOf(
                "type",
                input.getType(),
                Arrays.stream(InputType.values()).map(InputType::keyword).toList(),
                input,
                Literals.INPUT__TYPE);
        List<Input> all = Vocabulary.at(input).all(Input.class);
        for (InputReference reference : Elements.inside(input, InputReference.class)) {
            if (all.indexOf(reference.getInput()) >= all.indexOf(input)) {
                error(
                        "a default may rest only on inputs that are declared before it",
                        reference,
                        Literals.INPUT_REFERENCE__INPUT);
            }
        }
        attempt(
                () -> Constants.valueOf(input.getDefaultValue())
                        .filter(value -> Elements.inside(input, Expression.class).stream()
                                .allMatch(each -> Constants.valueOf(each).isPresent()))
                        .flatMap(value -> InputType.objection(input, value))
                        .ifPresent(objection -> error(objection, Literals.INPUT__DEFAULT_VALUE)),
                input,
                Literals.INPUT__ALLOWED);
    }

    @Check
    public void codeCanBeReplaced(CodeAssignment code) {
        Dictionaries.protocolAt(code)
                .ifPresent(protocol -> Constants.valueOf(code.getValue())
                        .ifPresent(value -> attempt(
                                () -> protocol.withCode(code.getItem(), value), code, Literals.CODE_ASSIGNMENT__ITEM)));
    }
}
