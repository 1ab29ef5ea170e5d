package org.rung.link.internal.linux;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.LinkException;
import org.rung.link.Scheduler;
import org.rung.link.Transport;
import org.rung.link.internal.transport.Inbox;
import org.rung.link.internal.transport.Outbox;

/** A layer 1 socket of mISDN. It activates the line, and again whenever there is something to send. */
final class MisdnTransport implements Transport {
    private static final int FAMILY = 34;
    private static final int ADDRESS_SIZE = 6;
    private static final int HEADER = 8;
    private static final int ANY_ID = 0xffff;
    private static final int LARGEST_FRAME = 2048;

    private static final int ACTIVATE = 0x0101;
    private static final int ACTIVATED = 0x0102;
    private static final int ACTIVATION_CONFIRMED = 0x4102;
    private static final int DEACTIVATED = 0x0202;
    private static final int SEND = 0x2001;
    private static final int RECEIVED = 0x2002;

    /** Frames that wait for the line to become active. Q.921 repeats any that are dropped. */
    private static final int MOST_HELD = 8;

    /** In the order of the driver's protocol numbers. */
    enum Role {
        BASIC_TE,
        BASIC_NT,
        PRIMARY_TE,
        PRIMARY_NT;

        static Role of(boolean primary, boolean network) {
            return values()[(primary ? 2 : 0) + (network ? 1 : 0)];
        }

        int protocol() {
            return ordinal() + 1;
        }

        boolean isPrimary() {
            return this == PRIMARY_TE || this == PRIMARY_NT;
        }

        @Override
        public String toString() {
            return (isPrimary() ? "primary" : "basic") + " rate " + name().substring(name().indexOf('_') + 1);
        }
    }

    private final int number;
    private final Role role;
    private final Inbox inbox;
    private final Deque<Octets> held = new ArrayDeque<>();
    private Descriptor socket;
    private Outbox<byte[]> outbox;
    private Listener listener;
    private boolean active;
    private boolean inactiveNoted;

    MisdnTransport(int number, Role role, Scheduler scheduler) {
        this.number = number;
        this.role = role;
        inbox = new Inbox(scheduler, Inbox.SOCKET_BACKLOG);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LEVEL_2);
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        MisdnProvider.requireDriver();
        try {
            socket = Descriptor.ofSocket(FAMILY, role.protocol());
            socket.bind(
                    Descriptor.structure(ADDRESS_SIZE).putShort((short) FAMILY).put((byte) number));
        } catch (Refusal refusal) {
            if (socket != null) {
                socket.close();
            }
            throw new LinkException(explain(refusal));
        }
        inbox.start("misdn-" + number, this::read);
        outbox = new Outbox<>("misdn-" + number, socket::write, this::fail);
        request(ACTIVATE, Octets.EMPTY);
    }

    private String explain(Refusal refusal) {
        return switch (refusal.errno()) {
            case Refusal.NO_DEVICE -> "there is no " + this + "; 'rung probe' lists the devices";
            case Refusal.BUSY -> this + " is busy: another program uses it as the other side";
            case Refusal.NOT_PERMITTED, Refusal.NO_ACCESS -> "no permission to use " + this;
            case Refusal.INVALID, Refusal.NO_PROTOCOL -> this + " cannot be a " + role + "; check 'side' and 'access'";
            default -> "cannot use " + this + ": " + refusal.getMessage();
        };
    }

    private void read() throws InterruptedException {
        ByteBuffer buffer = Descriptor.structure(HEADER + LARGEST_FRAME);
        try {
            while (inbox.isOpen()) {
                int length = socket.read(buffer.array());
                if (length >= HEADER) {
                    int primitive = buffer.getInt(0);
                    Octets frame = Octets.of(buffer.array(), HEADER, length);
                    inbox.hand(() -> indication(primitive, frame));
                } else {
                    socket.await(Descriptor.READABLE);
                }
            }
        } catch (Refusal refusal) {
            fail(refusal.getMessage());
        }
    }

    private void indication(int primitive, Octets frame) {
        if (primitive == DEACTIVATED) {
            deactivated();
        } else if (primitive == ACTIVATED || primitive == ACTIVATION_CONFIRMED) {
            activated();
        } else if (primitive == RECEIVED) {
            activated();
            listener.received(frame);
        }
    }

    private void activated() {
        active = true;
        release();
        if (inactiveNoted) {
            inactiveNoted = false;
            listener.notice("layer 1 is active");
        }
    }

    private void release() {
        while (!held.isEmpty()) {
            request(SEND, held.remove());
        }
    }

    /** A basic access rests while it is idle, and either end can wake it. A primary rate line never does. */
    private void deactivated() {
        boolean lost = active && role.isPrimary();
        boolean news = !inactiveNoted;
        active = false;
        inactiveNoted = true;
        // Some lines, such as those over IP, refuse activation and are woken by a frame.
        release();
        if (lost) {
            listener.interrupted("layer 1 of " + this + " has failed");
        } else if (news) {
            listener.notice("layer 1 is not active");
        }
    }

    @Override
    public void send(Octets frame) {
        if (active) {
            request(SEND, frame);
            return;
        }
        if (held.size() < MOST_HELD && !held.contains(frame)) {
            held.add(frame);
        }
        request(ACTIVATE, Octets.EMPTY);
    }

    private void request(int primitive, Octets frame) {
        outbox.put(Descriptor.structure(HEADER + frame.length())
                .putInt(primitive)
                .putInt(ANY_ID)
                .put(frame.toArray())
                .array());
    }

    private void fail(String reason) {
        inbox.tell(() -> {
            close();
            listener.failed(this + " is lost: " + reason);
        });
    }

    @Override
    public void close() {
        if (outbox != null) {
            outbox.close();
            inbox.closeAndWait();
            socket.close();
        }
    }

    @Override
    public String toString() {
        return "mISDN device " + number;
    }
}
