package org.rung.protocol.internal.q931;

import org.rung.protocol.Protocol;
import org.rung.protocol.internal.dictionary.DictionaryProtocol;

/** Q.931 between a user and the network, from the protocol discriminator on. */
public final class Dss1 {
    private static final Protocol PROTOCOL =
            new DictionaryProtocol("dss1", "DSS1", new Q931Family("component"), "q931/dss1.dict");

    private Dss1() {}

    public static Protocol protocol() {
        return PROTOCOL;
    }
}
