package org.rung.link.internal.mtp;

import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.Scheduler;
import org.rung.protocol.internal.mtp.Heading;

/** The signalling link test of Q.707 on one link. */
final class LinkTest {
    private static final Octets PATTERN = Octets.of(0x52, 0x75, 0x6e, 0x67, 0x00, 0xff, 0x55, 0xaa);

    interface Control {
        void sendTest(Heading heading, Octets contents);

        void passed();

        void failed(String reason);
    }

    private final Control control;
    private final Countdown t1;
    private final Countdown t2;
    private boolean repeated;

    LinkTest(Line line, Scheduler scheduler, Control control) {
        this.control = control;
        t1 = new Countdown(scheduler, MtpTimer.LINK_TEST, line);
        t2 = new Countdown(scheduler, MtpTimer.LINK_TEST_INTERVAL, line);
    }

    void start() {
        stop();
        repeated = false;
        attempt();
    }

    void stop() {
        t1.stop();
        t2.stop();
    }

    /** Takes an SLTM or SLTA whose label fits the link. */
    void received(Heading heading, Octets contents) {
        Octets pattern = contents.from(1);
        if (contents.get(0) >> 4 != pattern.length()) {
            return;
        }
        if (heading == Heading.SLTM) {
            send(Heading.SLTA, pattern);
        } else if (t1.isRunning() && pattern.equals(PATTERN)) {
            t1.stop();
            t2.start(this::start);
            control.passed();
        } else if (t1.isRunning()) {
            attemptFailed("the peer answered the link test with another pattern");
        }
    }

    private void attempt() {
        t1.start(() -> attemptFailed("the peer did not answer the link test"));
        send(Heading.SLTM, PATTERN);
    }

    private void attemptFailed(String reason) {
        if (repeated) {
            control.failed(reason);
        } else {
            repeated = true;
            attempt();
        }
    }

    private void send(Heading heading, Octets pattern) {
        control.sendTest(heading, Octets.of(pattern.length() << 4).concat(pattern));
    }
}
