package org.rung.sim.internal.mtp;

import java.time.Duration;
import org.rung.link.Settings;
import org.rung.link.internal.mtp.MtpTimer;

/** The defects that a simulated signalling terminal can have. */
enum TerminalFault implements NamedFault {
    WRONG_INITIAL_NUMBERS("SIOS carries sequence numbers 0"),
    SHORT_T1("T1 is 20 s"),
    SHORT_T2("T2 is 2 s"),
    LONG_T3("T3 is 3 s"),
    SHORT_PROVING("the normal proving period is 4 s"),
    LONG_EMERGENCY_PROVING("the emergency proving period is as long as the normal one"),
    NO_PROCESSOR_OUTAGE("a local processor outage is ignored"),
    OUTAGE_STAYS("a local processor outage cannot be cleared"),
    REPEATS_AFTER_OUTAGE("the last MSU is sent again after a processor outage"),
    STAYS_IN_SERVICE("SIO and SIOS are ignored once the link is proved"),
    STARTS_BY_ITSELF("SIO starts a link that is out of service"),
    FAILS_ON_UNDEFINED_STATUS("an undefined status takes the link out of service"),
    NO_ERROR_MONITORS("units with wrong check bits are not counted"),
    ACCEPTS_LONG_UNITS("a unit that is too long is cut short and accepted"),
    FAILS_ON_SHORT_UNITS("a unit that is too short takes the link out of service"),
    IGNORES_FIB("the FIB is not checked"),
    NO_RETRANSMISSION("a negative acknowledgement is ignored"),
    FALLS_SILENT("FISU and SIPO are sent once and not repeated");

    private final String description;

    TerminalFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }

    Settings timers(Settings settings) {
        return switch (this) {
            case SHORT_T1 -> MtpTimer.ALIGNMENT_READY.set(settings, Duration.ofSeconds(20));
            case SHORT_T2 -> MtpTimer.NOT_ALIGNED.set(settings, Duration.ofSeconds(2));
            case LONG_T3 -> MtpTimer.ALIGNED.set(settings, Duration.ofSeconds(3));
            case SHORT_PROVING -> MtpTimer.NORMAL_PROVING.set(settings, Duration.ofSeconds(4));
            case LONG_EMERGENCY_PROVING -> MtpTimer.EMERGENCY_PROVING.set(settings, Duration.ofMillis(8200));
            default -> settings;
        };
    }
}
