package org.rung.protocol.internal.iup;

import org.rung.protocol.Protocol;
import org.rung.protocol.internal.coding.Part;
import org.rung.protocol.internal.dictionary.DictionaryProtocol;
import org.rung.protocol.internal.dictionary.Family;
import org.rung.protocol.internal.dictionary.MessageEntry;

/** BT's interconnect user part. Its circuit code is part of the label, so a message starts at the service information octet. */
public final class Iup {
    private static final Protocol PROTOCOL = new DictionaryProtocol("iup", "IUP", new Headings(), "iup/iup.dict");

    private Iup() {}

    public static Protocol protocol() {
        return PROTOCOL;
    }

    private static final class Headings implements Family {
        @Override
        public String elementNoun() {
            return "field";
        }

        @Override
        public int typeOctets() {
            return 2;
        }

        @Override
        public Part body(MessageEntry message) {
            return message.layout();
        }
    }
}
