package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.Value;

/** Makes and combines the definitions of fields. */
public final class Members {
    /** What a length octet can count. */
    public static final int LONGEST = 255;

    private Members() {}

    public static FieldDefinition field(String name, String title, FieldType type, Presence presence) {
        return new FieldDefinition(name, title, "", type, presence, Optional.empty(), false, Optional.empty());
    }

    public static FieldDefinition optionalNumber(String name, String title, long max) {
        return field(name, title, new FieldType.Int(0, max, List.of()), Presence.OPTIONAL);
    }

    public static FieldDefinition optionalBytes(String name, String title) {
        return field(name, title, new FieldType.Bytes(Integer.MAX_VALUE), Presence.OPTIONAL);
    }

    /** A field that a ladder shows. */
    public static FieldDefinition key(String name, String title, FieldType type, Value usual) {
        return new FieldDefinition(
                name, title, "", type, Presence.MANDATORY, Optional.of(usual), true, Optional.empty());
    }

    public static FieldDefinition with(FieldDefinition field, Presence presence) {
        return new FieldDefinition(
                field.name(),
                field.title(),
                field.coding(),
                field.type(),
                presence,
                field.defaultValue(),
                field.key(),
                field.unverified());
    }

    static List<FieldDefinition> optional(List<FieldDefinition> members) {
        List<FieldDefinition> relaxed = new ArrayList<>();
        for (FieldDefinition member : members) {
            relaxed.add(member.presence() == Presence.MANDATORY ? with(member, Presence.OPTIONAL) : member);
        }
        return List.copyOf(relaxed);
    }

    /** The members of all the parts. Branches may share a name; the first one describes it. */
    static List<FieldDefinition> of(List<Part> parts) {
        Map<String, FieldDefinition> members = new LinkedHashMap<>();
        for (Part part : parts) {
            for (FieldDefinition member : part.members()) {
                members.putIfAbsent(member.name(), member);
            }
        }
        return List.copyOf(members.values());
    }

    public static List<FieldDefinition> plus(List<FieldDefinition> members, FieldDefinition... more) {
        List<FieldDefinition> all = new ArrayList<>(members);
        for (FieldDefinition member : more) {
            if (new FieldType.Group(members, false).member(member.name()).isEmpty()) {
                all.add(member);
            }
        }
        return List.copyOf(all);
    }
}
