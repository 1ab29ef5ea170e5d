package org.rung.protocol.internal.mtp;

import java.util.List;
import java.util.Optional;
import org.rung.core.Octets;

/** What a link status signal unit says, in the order of the codes. */
public enum LinkStatus {
    SIO("Status indication out of alignment"),
    SIN("Status indication normal alignment"),
    SIE("Status indication emergency alignment"),
    SIOS("Status indication out of service"),
    SIPO("Status indication processor outage"),
    SIB("Status indication busy");

    private static final List<LinkStatus> BY_CODE = List.of(values());
    private static final int CODE_BITS = 0x07;

    private final String title;

    LinkStatus(String title) {
        this.title = title;
    }

    /** The status in the first octet of a status field, whose other bits are spare. */
    static Optional<LinkStatus> in(int octet) {
        int code = octet & CODE_BITS;
        return code < BY_CODE.size() ? Optional.of(BY_CODE.get(code)) : Optional.empty();
    }

    String title() {
        return title;
    }

    public Octets field() {
        return Octets.of(ordinal());
    }
}
