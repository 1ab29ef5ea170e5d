package org.rung.sim.internal.iup;

import java.time.Duration;

/** The exchange's timers. The values of IUP are not known, so these are such as ISUP would allow. */
enum IupTimer {
    ADDRESS_COMPLETE(25),
    ANSWER(150),
    REANSWER(20),
    REPETITION(40),
    ESCALATION(350),
    MORE_INFORMATION(17);

    private final Duration duration;

    IupTimer(int seconds) {
        duration = Duration.ofSeconds(seconds);
    }

    Duration duration() {
        return duration;
    }
}
