package org.rung.link.internal.linux;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Names;
import org.rung.link.Transport.Capability;
import org.rung.link.internal.linux.Dahdi.Signalling;

/** How a DAHDI channel is used, and what it must be set up as for that. */
enum DahdiMode {
    /** The driver or the card frames and checks. */
    HDLC(Set.of(Capability.LEVEL_2), Signalling.DCHAN, Signalling.HARDHDLC, Signalling.CLEAR),
    /** The driver also repeats the last frame, and drops the peer's repetitions. */
    MTP2(Set.of(Capability.LEVEL_2, Capability.HIDES_FILL), Signalling.MTP2),
    /** The driver frames, and Rung makes and tests the check bits. */
    RAW(Set.of(Capability.LEVEL_2, Capability.BAD_CHECK_BITS), Signalling.CLEAR, Signalling.RAWHDLC),
    /** Nothing can be sent. */
    LISTEN(Set.of(Capability.LEVEL_2), Signalling.DCHAN, Signalling.HARDHDLC, Signalling.CLEAR, Signalling.MTP2);

    private final Set<Capability> capabilities;
    private final List<Signalling> needs;

    DahdiMode(Set<Capability> capabilities, Signalling... needs) {
        this.capabilities = capabilities;
        this.needs = List.of(needs);
    }

    Set<Capability> capabilities() {
        return capabilities;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Why a channel cannot be used in this mode, if it cannot. */
    Optional<String> misfit(Signalling signalling) {
        return needs.contains(signalling)
                ? Optional.empty()
                : Optional.of("is set up as " + signalling.word() + ", but mode = " + word() + " needs "
                        + Names.list(needs.stream().map(Signalling::word).toList(), "or") + " in system.conf");
    }
}
