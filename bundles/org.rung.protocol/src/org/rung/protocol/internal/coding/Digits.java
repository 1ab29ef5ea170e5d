package org.rung.protocol.internal.coding;

import java.util.List;
import org.rung.protocol.DecodeException;
import org.rung.protocol.FieldDefinition;
import org.rung.protocol.FieldDefinition.Presence;
import org.rung.protocol.FieldType;
import org.rung.protocol.FieldType.NamedValue;
import org.rung.protocol.Value;

/**
 * Address signals, two to an octet, the first in the low half. Where a number may end with the signal ST, that is a field
 * of its own, so that the digits compare equal whether or not the peer sends it.
 */
public record Digits(FieldDefinition digits, boolean mayEnd) implements Part {
    public static final String NAME = "digits";
    public static final String ALPHABET = "0123456789ABCDEF";
    private static final char ST = 'F';
    private static final FieldDefinition FILLER = Members.optionalNumber("filler", "Filler", 15);
    private static final FieldDefinition END = Members.field(
            "endOfPulsing",
            "End of pulsing signal",
            new FieldType.Int(
                    0, 1, List.of(new NamedValue(0, "no", "no ST"), new NamedValue(1, "yes", "ST, signal F"))),
            Presence.MANDATORY);

    static int countIn(Value.Group number) {
        return number.text(NAME).orElse("").length()
                + number.number(END.name()).orElse(0L).intValue();
    }

    @Override
    public List<FieldDefinition> members() {
        return mayEnd ? List.of(digits, END, FILLER) : List.of(digits, FILLER);
    }

    @Override
    public void decode(Input in) throws DecodeException {
        int count = in.digitsAhead();
        int most = ((FieldType.Text) digits.type()).maxLength();
        if (count < 0) {
            throw in.problem("an odd number of digits is announced, but none follows");
        }
        int start = in.position();
        char[] signals = new char[count + count % 2];
        in.require(signals.length / 2, NAME);
        for (int i = 0; i < count; i += 2) {
            int pair = in.octet(NAME);
            signals[i] = ALPHABET.charAt(pair & 0xf);
            signals[i + 1] = ALPHABET.charAt(pair >> 4);
        }
        int ended = mayEnd && count > 0 && signals[count - 1] == ST ? 1 : 0;
        if (count - ended > most) {
            throw new DecodeException(start, "there are " + count + " digits; the most is " + most);
        }
        in.add(NAME, Value.of(new String(signals, 0, count - ended)), start);
        int lastOctet = Math.max(start, in.position() - 1);
        if (mayEnd) {
            in.add(END.name(), ended, lastOctet);
        }
        if (count % 2 != 0 && signals[count] != '0') {
            in.add(FILLER.name(), ALPHABET.indexOf(signals[count]), lastOctet);
        }
    }

    @Override
    public void encode(Output out) {
        StringBuilder signals = new StringBuilder(out.text(digits));
        if (mayEnd && out.number(END) == 1) {
            signals.append(ST);
        }
        // A filler that was decoded with other digits means nothing once their number is even.
        signals.append(ALPHABET.charAt((int) out.number(FILLER)));
        for (int i = 0; i + 1 < signals.length(); i += 2) {
            out.write(ALPHABET.indexOf(signals.charAt(i)) | ALPHABET.indexOf(signals.charAt(i + 1)) << 4);
        }
    }
}
