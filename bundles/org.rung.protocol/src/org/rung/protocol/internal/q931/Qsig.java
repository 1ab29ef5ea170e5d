package org.rung.protocol.internal.q931;

import org.rung.protocol.Protocol;
import org.rung.protocol.internal.dictionary.DictionaryProtocol;

/** Q.931 between two private exchanges, from the protocol discriminator on. */
public final class Qsig {
    private static final Protocol PROTOCOL =
            new DictionaryProtocol("qsig", "QSIG", new Q931Family("APDU"), "q931/qsig.dict");

    private Qsig() {}

    public static Protocol protocol() {
        return PROTOCOL;
    }
}
