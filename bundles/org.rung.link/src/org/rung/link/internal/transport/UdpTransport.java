package org.rung.link.internal.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Arrays;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;

/** One frame a datagram, followed by two octets where the check bits would be. Nobody checks those. */
final class UdpTransport implements Transport {
    private static final int CHECK_OCTETS = 2;
    private static final int LARGEST_DATAGRAM = 4096;

    private final InetSocketAddress local;
    private final InetSocketAddress remote;
    private final Inbox inbox;
    private DatagramChannel channel;
    private Listener listener;
    private boolean heard;
    private boolean refusalNoted;

    UdpTransport(InetSocketAddress local, InetSocketAddress remote, Scheduler scheduler) {
        this.local = local;
        this.remote = remote;
        inbox = new Inbox(scheduler, Inbox.SOCKET_BACKLOG);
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
        inbox.start("udp-" + local.getPort(), this::read);
    }

    private void read() throws InterruptedException {
        ByteBuffer buffer = ByteBuffer.allocate(LARGEST_DATAGRAM);
        while (inbox.isOpen()) {
            inbox.hand(next(buffer));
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
            inbox.tell(() -> trouble(failure));
        }
    }

    /** A peer that has never answered may still be starting; one that has answered and then refuses is gone. */
    private void trouble(IOException failure) {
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
        inbox.close();
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException failure) {
            throw new LinkException("cannot close UDP address " + Addresses.text(local) + ": " + failure.getMessage());
        }
    }
}
