package org.rung.link.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;

/** One frame a datagram, followed by two octets where the check bits would be. Nobody checks those. */
final class UdpTransport implements Transport {
    private static final int CHECK_OCTETS = 2;
    private static final int LARGEST_DATAGRAM = 4096;
    /** Past this many frames waiting for the run's thread the reader stops, so that a flood cannot fill the heap. */
    private static final int BACKLOG = 1024;

    private final InetSocketAddress local;
    private final InetSocketAddress remote;
    private final Scheduler scheduler;
    private final Semaphore room = new Semaphore(BACKLOG);
    private DatagramChannel channel;
    private Listener listener;
    private Thread reader;
    private boolean heard;
    private boolean refusalNoted;

    UdpTransport(InetSocketAddress local, InetSocketAddress remote, Scheduler scheduler) {
        this.local = local;
        this.remote = remote;
        this.scheduler = scheduler;
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LEVEL_2);
    }

    @Override
    public void open(Listener newListener) {
        InetSocketAddress own = Addresses.resolve(local);
        InetSocketAddress peer = Addresses.resolve(remote);
        try {
            channel = DatagramChannel.open();
            channel.bind(own).connect(peer);
        } catch (IOException failure) {
            close();
            throw new LinkException("cannot use UDP address " + Addresses.text(local) + ": " + failure.getMessage());
        }
        listener = newListener;
        reader = new Thread(this::read, "rung-udp-" + local.getPort());
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        ByteBuffer buffer = ByteBuffer.allocate(LARGEST_DATAGRAM);
        try {
            while (channel.isOpen()) {
                room.acquire();
                Runnable report = next(buffer);
                scheduler.post(() -> {
                    room.release();
                    if (channel.isOpen()) {
                        report.run();
                    }
                });
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private Runnable next(ByteBuffer buffer) {
        try {
            int length = channel.read(buffer.clear());
            Octets frame = Octets.of(buffer.array(), 0, Math.max(0, length - CHECK_OCTETS));
            return () -> {
                heard = true;
                listener.received(frame);
            };
        } catch (IOException failure) {
            return () -> trouble(failure);
        }
    }

    @Override
    public void send(Octets frame) {
        try {
            channel.write(ByteBuffer.wrap(Arrays.copyOf(frame.toArray(), frame.length() + CHECK_OCTETS)));
        } catch (IOException failure) {
            scheduler.post(() -> trouble(failure));
        }
    }

    /** A peer that has never answered may still be starting; one that has answered and then refuses is gone. */
    private void trouble(IOException failure) {
        if (!channel.isOpen()) {
            return;
        }
        boolean refused = failure instanceof PortUnreachableException;
        if (refused && !heard) {
            if (!refusalNoted) {
                listener.notice("nothing listens on UDP address " + Addresses.text(remote));
            }
            refusalNoted = true;
            return;
        }
        close();
        listener.failed("the peer at UDP address " + Addresses.text(remote)
                + (refused ? " has gone" : " cannot be reached: " + failure.getMessage()));
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException failure) {
            throw new LinkException("cannot close UDP address " + Addresses.text(local) + ": " + failure.getMessage());
        }
        if (reader != null) {
            reader.interrupt();
        }
    }
}
