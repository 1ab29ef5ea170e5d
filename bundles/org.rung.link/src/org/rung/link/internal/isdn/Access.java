package org.rung.link.internal.isdn;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.rung.link.Setting;
import org.rung.link.Settings;

/**
 * One end of an ISDN interface, as a link of a bed describes it.
 *
 * @param channels the B-channels that this end may use
 * @param startup how long the peer may take to bring the data link up
 */
public record Access(Side side, Rate rate, List<Long> channels, Duration startup) {
    static final List<Setting> SETTINGS = List.of(
            new Setting("side", "Rung's side of the D-channel: user (the default) or network"),
            new Setting(
                    "access",
                    "primary (the default), basic (point-to-point), or multipoint (basic, with TEI assignment)"),
            new Setting(
                    "channels", "the B-channels that Rung may use, such as 1..15; both of a basic access if unsaid"),
            new Setting("startup", "how long the data link may take to come up; 10 s if unsaid"));

    private static final List<Long> BASIC_CHANNELS = List.of(1L, 2L);
    private static final int LAST_TIME_SLOT = 31;
    private static final int E1_CHANNELS = 30;

    public enum Rate {
        PRIMARY,
        BASIC,
        /** A basic access on which terminals are assigned their TEI and calls are offered by broadcast. */
        MULTIPOINT
    }

    /** @throws org.rung.core.InputException if a setting is missing or unusable */
    public static Access of(Settings settings) {
        Side side = settings.choice("side", "user", "network")
                .map(word -> named(Side.class, word))
                .orElse(Side.USER);
        Rate rate = settings.choice("access", "primary", "basic", "multipoint")
                .map(word -> named(Rate.class, word))
                .orElse(Rate.PRIMARY);
        List<Long> channels =
                settings.numbers("channels", 1, rate == Rate.PRIMARY ? LAST_TIME_SLOT : BASIC_CHANNELS.size());
        if (channels.isEmpty() && rate == Rate.PRIMARY) {
            throw settings.missing("channels");
        }
        return new Access(
                side,
                rate,
                channels.isEmpty()
                        ? BASIC_CHANNELS
                        : channels.stream().distinct().toList(),
                settings.duration("startup").orElse(Duration.ofSeconds(10)));
    }

    private static <E extends Enum<E>> E named(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }

    public boolean isPrimary() {
        return rate == Rate.PRIMARY;
    }

    boolean hasEveryChannel() {
        return channels.size() >= (isPrimary() ? E1_CHANNELS : BASIC_CHANNELS.size());
    }

    /** How many I frames may await acknowledgement: k of Q.921. */
    int window() {
        return isPrimary() ? 7 : 1;
    }
}
