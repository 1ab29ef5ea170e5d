package org.rung.benchmarks;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** What the machine itself adds to a reaction: a thread that only sends each datagram back. */
final class BareEcho {
    private static final int OCTETS = 16;
    private static final int LONGEST_WAIT_MILLIS = 10_000;

    private BareEcho() {}

    /** In nanoseconds. */
    static List<Long> reactions(int rounds, Duration pause) throws IOException {
        List<Long> reactions = new ArrayList<>();
        try (DatagramSocket asking = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                DatagramSocket answering = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            new Thread(() -> echo(answering)).start();
            asking.connect(answering.getLocalSocketAddress());
            asking.setSoTimeout(LONGEST_WAIT_MILLIS);
            DatagramPacket datagram = new DatagramPacket(new byte[OCTETS], OCTETS);
            while (reactions.size() < rounds) {
                LockSupport.parkNanos(pause.toNanos());
                long sentAt = System.nanoTime();
                asking.send(datagram);
                asking.receive(datagram);
                reactions.add(System.nanoTime() - sentAt);
            }
        }
        return reactions;
    }

    private static void echo(DatagramSocket socket) {
        DatagramPacket datagram = new DatagramPacket(new byte[OCTETS], OCTETS);
        try {
            while (true) {
                socket.receive(datagram);
                socket.send(datagram);
            }
        } catch (IOException closed) {
            // The measurement has ended; if it has not, it fails for want of an answer.
        }
    }
}
