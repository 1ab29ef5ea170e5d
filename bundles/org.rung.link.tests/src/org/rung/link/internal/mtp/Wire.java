package org.rung.link.internal.mtp;

import java.util.Set;
import java.util.function.Predicate;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.transport.MemoryTransport;

/** A link in memory on which a test can lose frames and put in its own. */
final class Wire {
    final End near;
    final End far;

    Wire(Scheduler scheduler) {
        MemoryTransport.Pair pair = MemoryTransport.pair(scheduler);
        near = new End(pair.near());
        far = new End(pair.far());
    }

    void setCut(boolean cut) {
        near.loses = frame -> cut;
        far.loses = frame -> cut;
    }

    static final class End implements Transport {
        private final Transport transport;
        Set<Capability> capabilities;
        Predicate<Octets> loses = frame -> false;
        Listener listener;
        int sent;

        /** What a card would now be repeating. */
        Octets fill = Octets.EMPTY;

        private End(Transport transport) {
            this.transport = transport;
            this.capabilities = transport.capabilities();
        }

        @Override
        public Set<Capability> capabilities() {
            return capabilities;
        }

        @Override
        public void open(Listener newListener) {
            listener = newListener;
            transport.open(newListener);
        }

        @Override
        public void send(Octets frame) {
            sent++;
            fill = Octets.EMPTY;
            if (!loses.test(frame)) {
                transport.send(frame);
            }
        }

        @Override
        public void sendCorrupted(Octets frame) {
            transport.sendCorrupted(frame);
        }

        @Override
        public void repeat(Octets unit, boolean corrupted) {
            fill = unit;
        }

        @Override
        public void close() {
            transport.close();
        }
    }
}
