package org.rung.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.PortUnreachableException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.Scheduler;
import org.rung.link.Transport;

/** UDP on loopback that waits at the socket for the answer to each ISUP message, so that its own layers are not timed. */
final class TimingTransport implements Transport {
    private static final int CHECK_OCTETS = 2;
    private static final int SERVICE_OCTET = 3;
    private static final int LONGEST_STATUS_UNIT = 5;
    private static final int ISUP = 5;
    private static final Duration POLL = Duration.ofMillis(50);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final Scheduler clock;
    private final DatagramSocket socket;
    private final DatagramPacket datagram = new DatagramPacket(new byte[512], 512);
    private final List<Long> reactions = new ArrayList<>();
    private Listener listener;

    TimingTransport(int own, int peer, Scheduler clock) throws IOException {
        this.clock = clock;
        socket = new DatagramSocket(own, InetAddress.getLoopbackAddress());
        socket.connect(InetAddress.getLoopbackAddress(), peer);
    }

    /** In nanoseconds. */
    List<Long> reactions() {
        return reactions;
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LEVEL_2);
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        clock.post(this::poll);
    }

    private void poll() {
        for (Optional<Octets> frame = read(Duration.ofMillis(1));
                frame.isPresent();
                frame = read(Duration.ofMillis(1))) {
            listener.received(frame.get());
        }
        clock.after(POLL, this::poll);
    }

    @Override
    public void send(Octets frame) {
        byte[] octets = Arrays.copyOf(frame.toArray(), frame.length() + CHECK_OCTETS);
        long sentAt = System.nanoTime();
        try {
            socket.send(new DatagramPacket(octets, octets.length));
        } catch (PortUnreachableException notListening) {
            return;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (isIsup(frame)) {
            awaitAnswer(sentAt);
        }
    }

    private void awaitAnswer(long sentAt) {
        boolean answered = false;
        while (!answered) {
            Octets frame = read(LONGEST_WAIT).orElseThrow(() -> new IllegalStateException("no answer came"));
            answered = isIsup(frame);
            if (answered) {
                reactions.add(System.nanoTime() - sentAt);
            }
            clock.post(() -> listener.received(frame));
        }
    }

    private Optional<Octets> read(Duration patience) {
        try {
            socket.setSoTimeout((int) patience.toMillis());
            socket.receive(datagram);
            return Optional.of(Octets.of(datagram.getData(), 0, datagram.getLength() - CHECK_OCTETS));
        } catch (SocketTimeoutException | PortUnreachableException nothing) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean isIsup(Octets unit) {
        return unit.length() > LONGEST_STATUS_UNIT && (unit.get(SERVICE_OCTET) & 0xf) == ISUP;
    }

    @Override
    public void close() {
        socket.close();
    }
}
