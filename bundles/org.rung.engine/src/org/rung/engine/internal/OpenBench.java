package org.rung.engine.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rung.core.Durations;
import org.rung.engine.Bench;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Scheduler;
import org.rung.protocol.Direction;
import org.rung.protocol.Transfer;
import org.rung.trace.Event;
import org.rung.trace.Event.Topic;
import org.rung.trace.Frame;
import org.rung.trace.Verdict;

/** A bench whose ports are open. It hands what they report to the trial of the moment. */
final class OpenBench implements AutoCloseable {
    /** Ports bound their own waits; these limits only keep a broken one from hanging the run. */
    private static final Duration COMING_UP = Duration.ofMinutes(3);

    private static final Duration TIDYING = Duration.ofMinutes(2);
    /** Messages outside the judged behaviour, and frames, that one trial records; a flood must not fill the heap. */
    private static final int MOST_UNJUDGED = 200_000;

    private record Audience(Trial trial, Cast cast, Narrator narrator) {}

    private final Bench bench;
    private final Scheduler clock;
    private Audience audience;
    private boolean opened;
    private Optional<String> failure = Optional.empty();
    private int unjudged;

    OpenBench(Bench bench) {
        this.bench = bench;
        clock = bench.scheduler();
    }

    Bench bench() {
        return bench;
    }

    /** Why the links are unusable, once they are. */
    Optional<String> failure() {
        return failure;
    }

    void attend(Trial trial, Cast cast, Narrator narrator) {
        audience = new Audience(trial, cast, narrator);
        unjudged = 0;
    }

    boolean bringUp(BooleanSupplier stopRequested) {
        try {
            if (!opened) {
                opened = true;
                bench.interfaces().forEach(each -> each.port().open(new Reports(each.neighbour())));
            }
        } catch (LinkException broken) {
            failure = Optional.of(broken.getMessage());
        }
        if (!clock.runUntil(() -> failure.isPresent() || isUp() || stopRequested.getAsBoolean(), COMING_UP)) {
            failure = Optional.of("the link did not come up within " + Durations.format(COMING_UP));
        }
        return failure.isEmpty() && isUp();
    }

    private boolean isUp() {
        return bench.interfaces().stream().allMatch(each -> each.port().isUp());
    }

    void tidy() {
        int[] busy = {0};
        try {
            for (Bench.Interface each : bench.interfaces()) {
                busy[0]++;
                each.port().tidy(() -> busy[0]--);
            }
            if (!clock.runUntil(() -> busy[0] <= 0, TIDYING)) {
                failure = failure.or(() -> Optional.of("clearing up did not end"));
            }
        } catch (LinkException broken) {
            failure = failure.or(() -> Optional.of(broken.getMessage()));
        }
    }

    @Override
    public void close() {
        bench.interfaces().forEach(each -> each.port().close());
        bench.upperTester().close();
    }

    private final class Reports implements Port.Listener {
        private final String neighbour;

        Reports(String neighbour) {
            this.neighbour = neighbour;
        }

        private Optional<Wire> wire() {
            for (Wire wire : audience.cast().wires()) {
                if (wire.neighbour().equals(neighbour)) {
                    return Optional.of(wire);
                }
            }
            return Optional.empty();
        }

        @Override
        public void transferred(Transfer transfer) {
            wire().ifPresent(wire -> {
                if (audience.trial().isRunning() && transfer.direction() == Direction.RECEIVED) {
                    unjudged = 0;
                    audience.trial().observe(wire, transfer);
                } else if (unjudged++ < MOST_UNJUDGED) {
                    audience.narrator().message(clock.now(), wire, transfer, Event.Role.UNJUDGED, Optional.empty());
                }
            });
        }

        @Override
        public void repeated(Direction direction, long count) {
            if (unjudged++ < MOST_UNJUDGED) {
                wire().ifPresent(wire -> audience.narrator().repeated(wire, direction, count));
            }
        }

        @Override
        public void frame(String link, Frame frame) {
            if (unjudged++ < MOST_UNJUDGED) {
                audience.narrator().frame(link, frame);
            }
        }

        @Override
        public void notice(String text) {
            if (unjudged++ < MOST_UNJUDGED) {
                audience.narrator().notice(Topic.LINK, Optional.empty(), text, Optional.empty());
            }
        }

        @Override
        public void down(String reason) {
            failure = failure.or(() -> Optional.of(reason));
            if (audience.trial().isRunning()) {
                audience.trial().abort(Verdict.ERROR, reason);
            }
        }
    }
}
