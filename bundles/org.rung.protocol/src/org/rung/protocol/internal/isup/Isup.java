package org.rung.protocol.internal.isup;

import org.rung.protocol.Protocol;
import org.rung.protocol.internal.dictionary.DictionaryProtocol;

/** The ISDN user part of Q.763, from the circuit identification code on. */
public final class Isup {
    private Isup() {}

    public static Protocol protocol() {
        return International.PROTOCOL;
    }

    public static Protocol ukProtocol() {
        return British.PROTOCOL;
    }

    private static final class International {
        static final Protocol PROTOCOL = new DictionaryProtocol("isup", "ISUP", new IsupFamily(), "isup/isup.dict");
    }

    private static final class British {
        static final Protocol PROTOCOL = new DictionaryProtocol("ukisup", "UK-ISUP", new IsupFamily(), "isup/uk.dict");
    }
}
