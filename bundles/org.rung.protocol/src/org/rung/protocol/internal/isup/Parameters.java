package org.rung.protocol.internal.isup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.Field;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;
import org.rung.protocol.internal.coding.Element;
import org.rung.protocol.internal.coding.ElementTable;
import org.rung.protocol.internal.coding.Input;
import org.rung.protocol.internal.coding.Members;
import org.rung.protocol.internal.coding.Output;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.coding.RawElement;
import org.rung.protocol.internal.coding.Unknown;

/** The body of an ISUP message: fixed parameters, pointers, variable parameters and the optional part. */
final class Parameters implements Part {
    record Fixed(Element parameter, int length) {}

    private static final FieldDefinition EMPTY_OPTIONAL_PART =
            Members.optionalNumber("emptyOptionalPart", "Optional part without parameters", 1);

    private final List<Fixed> fixed;
    private final List<Element> variable;
    private final boolean hasOptionalPart;
    private final ElementTable optional;
    private final FieldType.Group optionalFields;
    private final List<FieldDefinition> members;

    /** @param optional empty if the message has no optional part */
    Parameters(List<Fixed> fixed, List<Element> variable, Optional<List<Element>> optional) {
        this.fixed = List.copyOf(fixed);
        this.variable = List.copyOf(variable);
        this.hasOptionalPart = optional.isPresent();
        List<Element> allowed = optional.orElse(List.of());
        this.optional = new ElementTable(allowed);
        List<Element> mandatory = new ArrayList<>();
        for (Fixed one : fixed) {
            mandatory.add(one.parameter());
        }
        mandatory.addAll(variable);
        List<FieldDefinition> known = Element.definitions(mandatory, allowed);
        members = hasOptionalPart ? Members.plus(known, Unknown.PARAMETER, EMPTY_OPTIONAL_PART) : known;
        optionalFields = new FieldType.Group(members.subList(mandatory.size(), members.size()), false);
    }

    @Override
    public List<FieldDefinition> members() {
        return members;
    }

    private int pointerCount() {
        return variable.size() + (hasOptionalPart ? 1 : 0);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        for (Fixed one : fixed) {
            one.parameter().decode(in, in.position(), one.length());
        }
        int pointers = in.position();
        int first = pointers + pointerCount();
        in.require(pointerCount(), "its pointers");
        int end = first;
        int covered = 0;
        for (int i = 0; i < pointerCount(); i++) {
            in.moveTo(pointers + i);
            int start = follow(in, first, i < variable.size() ? variable.get(i).name() : "the optional part");
            if (start < 0) {
                if (i < variable.size()) {
                    in.defect(variable.get(i).missing());
                }
                continue;
            }
            in.moveTo(start);
            if (i < variable.size()) {
                variable.get(i).decode(in, start, in.octet("a length"));
            } else {
                decodeOptional(in);
            }
            covered += in.position() - start;
            end = Math.max(end, in.position());
        }
        if (covered != end - first) {
            in.defect("the pointers leave octets unused between parameters, or make parameters overlap");
        }
        in.moveTo(end);
    }

    /** Where the next pointer leads; -1 if it is 0. */
    private static int follow(Input in, int first, String target) throws DecodeException {
        int at = in.position();
        int pointer = in.octet("a pointer");
        if (pointer != 0 && (at + pointer < first || at + pointer >= in.limit())) {
            String where = at + pointer < first ? "at another pointer" : "past the end of the message";
            throw new DecodeException(at, "the pointer to " + target + " points " + where);
        }
        return pointer == 0 ? -1 : at + pointer;
    }

    private void decodeOptional(Input in) throws DecodeException {
        int first = in.position();
        while (in.peek() > 0) {
            int start = in.position();
            int code = in.octet("a parameter");
            optional.decode(in, code, start, in.octet("the length of a parameter"));
        }
        if (in.remaining() == 0) {
            in.defect("the end of optional parameters is missing");
            return;
        }
        in.moveTo(in.position() + 1);
        if (in.position() == first + 1) {
            in.add(EMPTY_OPTIONAL_PART.name(), 1, first);
        }
    }

    @Override
    public void encode(Output out) {
        for (Fixed one : fixed) {
            String name = one.parameter().name();
            Value value = out.take(name)
                    .orElseThrow(() -> out.problem("the fixed parameter " + name + " cannot be left out"));
            Octets contents = one.parameter().encode(out, value);
            if (contents.length() != one.length()) {
                throw out.problem("the fixed parameter " + name + " must have " + Names.count(one.length(), "octet"));
            }
            out.write(contents);
        }
        List<Octets> targets = new ArrayList<>();
        for (Element parameter : variable) {
            Output target = out.slice();
            out.take(parameter.name())
                    .ifPresent(value -> target.writeSized(parameter.name(), parameter.encode(out, value)));
            targets.add(target.octets());
        }
        if (hasOptionalPart) {
            targets.add(encodeOptional(out));
        }
        int distance = targets.size();
        for (Octets target : targets) {
            if (distance > Members.LONGEST && !target.isEmpty()) {
                throw out.problem("the variable parameters are too long for a pointer to reach past them");
            }
            out.write(target.isEmpty() ? 0 : distance);
            distance += target.length() - 1;
        }
        targets.forEach(out::write);
    }

    private Octets encodeOptional(Output message) {
        Output out = message.slice();
        boolean evenIfEmpty = out.number(EMPTY_OPTIONAL_PART) == 1;
        List<Field> fields = out.takeAll(optionalFields);
        for (Field field : fields) {
            RawElement parameter = optional.encode(out, field);
            if (parameter.code() == 0 || parameter.code() > 0xff) {
                throw out.problem("the code of a parameter must be from 1 to 255");
            }
            out.write(parameter.code());
            out.writeSized(field.name(), parameter.contents());
        }
        if (evenIfEmpty || !fields.isEmpty()) {
            out.write(0);
        }
        return out.octets();
    }
}
