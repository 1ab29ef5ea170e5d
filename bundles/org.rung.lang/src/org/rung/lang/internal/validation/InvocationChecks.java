package org.rung.lang.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.rung.core.Names;
import org.rung.model.Argument;
import org.rung.model.Callable;
import org.rung.model.Invocation;
import org.rung.model.Named;
import org.rung.model.Parameter;
import org.rung.model.RequestDeclaration;
import org.rung.model.RequestStep;
import org.rung.model.RungPackage.Literals;
import org.rung.model.query.Elements;
import org.rung.model.query.Invocations;
import org.rung.model.query.Reach;

/** Requests, sequences and states, and the steps that use them. */
public class InvocationChecks extends Checks {
    @Check
    public void parametersAreDistinctAndWorded(Callable callee) {
        distinct("parameter", callee.getParameters());
        if (callee instanceof RequestDeclaration && callee.getTitle() != null) {
            Invocations.placeholders(callee.getTitle())
                    .forEach(name -> oneOf("parameter", name, namesOf(callee), callee, Literals.TITLED__TITLE));
        } else {
            callee.getParameters().stream()
                    .filter(Parameter::isOmissible)
                    .forEach(parameter -> error(
                            "only a parameter of a request can be optional; give this one a default",
                            parameter,
                            Literals.PARAMETER__OMISSIBLE));
        }
    }

    @Check
    public void doesNotUseItself(Callable callee) {
        if (Reach.callees(callee).contains(callee)) {
            error("'" + callee.getName() + "' uses itself, so it would never end; use 'repeat'", Literals.NAMED__NAME);
        }
    }

    @Check
    public void verbFitsTheRequest(RequestStep step) {
        RequestDeclaration request = step.getRequest();
        if (Elements.exists(request) && request.getKind() != step.getKind()) {
            String form =
                    switch (request.getKind()) {
                        case CONDITION -> "a condition; write 'arrange %s at …'";
                        case ACTION -> "an action; write 'ask … to %s'";
                        case OBSERVATION -> "an observation; write 'confirm %s at …'";
                    };
            error(
                    "'" + request.getName() + "' is " + form.formatted(request.getName()),
                    Literals.REQUEST_STEP__REQUEST);
        }
    }

    @Check
    public void argumentsFitTheParameters(Invocation invocation) {
        Reach.calleeOf(invocation).ifPresent(callee -> {
            Set<Parameter> given = new HashSet<>();
            for (Argument argument : invocation.getArguments()) {
                Optional<Parameter> parameter = Invocations.parameterOf(callee, invocation, argument);
                if (parameter.isEmpty()) {
                    surplus(callee, argument);
                    return;
                }
                if (!given.add(parameter.get())) {
                    error("'" + parameter.get().getName() + "' is given twice", argument, null);
                }
            }
            callee.getParameters().stream()
                    .filter(parameter -> !given.contains(parameter)
                            && parameter.getDefaultValue() == null
                            && !parameter.isOmissible())
                    .forEach(parameter -> error(
                            "'" + callee.getName() + "' needs a value for '" + parameter.getName() + "'",
                            invocation,
                            null));
        });
    }

    private void surplus(Callable callee, Argument argument) {
        if (argument.getName() == null) {
            error(
                    "'" + callee.getName() + "' takes "
                            + Names.count(callee.getParameters().size(), "value"),
                    argument,
                    null);
        } else {
            unknown(
                    "parameter",
                    argument.getName(),
                    " of '" + callee.getName() + "'",
                    namesOf(callee),
                    argument,
                    Literals.ARGUMENT__NAME);
        }
    }

    private static List<String> namesOf(Callable callee) {
        return callee.getParameters().stream().map(Named::getName).toList();
    }
}
