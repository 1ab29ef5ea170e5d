package org.rung.link.internal.mtp;

import java.time.Duration;
import org.rung.core.Durations;
import org.rung.link.Setting;
import org.rung.link.Settings;
import org.rung.protocol.Value;

/** The timers of levels 2 and 3, each of which a bed can set. */
public enum MtpTimer {
    ALIGNMENT_READY("mtp2T1", 45_000, "wait for the peer to end its proving"),
    NOT_ALIGNED("mtp2T2", 10_000, "wait for the peer to start aligning"),
    ALIGNED("mtp2T3", 1_250, "wait for the peer to start proving"),
    NORMAL_PROVING("mtp2T4n", 8_200, "normal proving period"),
    EMERGENCY_PROVING("mtp2T4e", 500, "emergency proving period"),
    REMOTE_CONGESTION("mtp2T6", 5_000, "longest time that the peer may be busy"),
    ACKNOWLEDGEMENT("mtp2T7", 1_800, "wait for the acknowledgement of an MSU"),
    CHANGEOVER("mtp3T2", 1_500, "wait for a changeover acknowledgement"),
    CHANGEBACK("mtp3T4", 850, "wait for a changeback acknowledgement"),
    SECOND_CHANGEBACK("mtp3T5", 850, "wait for a changeback acknowledgement at the second attempt"),
    REALIGNMENT("mtp3T17", 1_000, "pause before a failed link is aligned again"),
    RESTART("mtp3T21", 5_000, "wait for the peer's TRA, after which traffic starts without it"),
    LINK_TEST("linkTestT1", 6_000, "wait for an SLTA"),
    LINK_TEST_INTERVAL("linkTestT2", 60_000, "time between link tests"),
    START("startWithin", 15_000, "time after which links that have not come up are reported");

    /** Anything shorter would keep the run's thread busy with nothing else. */
    private static final Duration SHORTEST = Duration.ofMillis(10);

    private final String settingName;
    private final Duration usual;
    private final String help;

    MtpTimer(String settingName, int usualMillis, String help) {
        this.settingName = settingName;
        this.usual = Duration.ofMillis(usualMillis);
        this.help = help;
    }

    Setting setting() {
        return new Setting(settingName, help + "; default " + Durations.format(usual));
    }

    public Duration in(Settings settings) {
        Duration duration = settings.duration(settingName).orElse(usual);
        if (duration.compareTo(SHORTEST) < 0) {
            throw settings.wrong(settingName, "must be at least " + Durations.format(SHORTEST));
        }
        return duration;
    }

    public Settings set(Settings settings, Duration duration) {
        return settings.with(settingName, Value.of(duration));
    }
}
