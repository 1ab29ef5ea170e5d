package org.rung.protocol.internal.coding;

import java.util.ArrayList;
import java.util.List;
import org.rung.core.Octets;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;

/** Octets such as 3, 3a and 3b: bit 8 is set in the last one. Those beyond the ones described are kept as they are. */
public record OctetGroup(List<Word> words, FieldDefinition further, List<FieldDefinition> members) implements Part {
    private static final int LAST = 0x80;

    public static OctetGroup of(List<Word> words, String furtherName) {
        FieldDefinition further = Members.optionalBytes(furtherName, "Further extension octets");
        List<FieldDefinition> members = new ArrayList<>(words.get(0).members());
        for (Word word : words.subList(1, words.size())) {
            members.addAll(Members.optional(word.members()));
        }
        return new OctetGroup(List.copyOf(words), further, Members.plus(members, further));
    }

    @Override
    public void decode(Input in) throws DecodeException {
        for (int i = 0; i < words.size(); i++) {
            if ((words.get(i).read(in) & LAST) != 0) {
                return;
            }
        }
        int start = in.position();
        int octet;
        do {
            octet = in.octet("the octet that its extension bit announces");
        } while ((octet & LAST) == 0);
        in.slice(start, in.position()).addRest(further.name());
    }

    @Override
    public void encode(Output out) {
        Octets beyond = out.bytes(further);
        int last = words.size() - 1;
        while (last > 0 && beyond.isEmpty() && !out.hasAny(words.get(last).members())) {
            last--;
        }
        for (int i = 0; i <= last; i++) {
            out.write((int) words.get(i).compose(out) | (i == last && beyond.isEmpty() ? LAST : 0));
        }
        out.write(beyond);
    }

    @Override
    public boolean startsAt(Input in) {
        return words.get(0).startsAt(in);
    }
}
