package org.rung.link.internal.linux;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.rung.link.LinkException;

/** A file descriptor of Linux that never blocks. One thread may read while another writes. */
final class Descriptor implements AutoCloseable {
    static final int READABLE = 1;
    static final int URGENT = 2;
    static final int WRITABLE = 4;

    /** Bounds the time in which a thread notices that it is to end. */
    private static final int LONGEST_WAIT_MILLIS = 50;

    private static final int READ_WRITE = 2;
    private static final int DATAGRAM = 2;
    private static final int NON_BLOCKING = 0x800;
    private static final int CLOSE_ON_EXEC = 0x80000;

    /** DAHDI neither reads nor writes while a channel has an event. */
    private static final int EVENT_WAITS = 500;

    private volatile int number;

    private Descriptor(IntSupplier opening) throws Refusal {
        try {
            number = checked(opening.getAsInt());
        } catch (LinkageError unloadable) {
            throw new LinkException(
                    "cannot load JNA's native library, which is unpacked into a temporary folder that must"
                            + " allow programs (-Djna.tmpdir): " + unloadable.getMessage());
        }
    }

    static Descriptor ofFile(Path file, boolean writable) throws Refusal {
        return new Descriptor(
                () -> Libc.open(file.toString(), (writable ? READ_WRITE : 0) | NON_BLOCKING | CLOSE_ON_EXEC));
    }

    static Descriptor ofSocket(int family, int protocol) throws Refusal {
        return new Descriptor(() -> Libc.socket(family, DATAGRAM | NON_BLOCKING | CLOSE_ON_EXEC, protocol));
    }

    /** A zeroed C structure. */
    static ByteBuffer structure(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
    }

    void bind(ByteBuffer address) throws Refusal {
        checked(Libc.bind(number, address.array(), address.capacity()));
    }

    /** An ioctl whose argument is a structure that begins with these numbers, and has the size that the request encodes. */
    ByteBuffer control(long request, int... numbers) throws Refusal {
        ByteBuffer argument = structure((int) (request >> 16 & 0x3fff));
        argument.asIntBuffer().put(numbers);
        checked(Libc.control(number, request, argument.array()));
        return argument;
    }

    /** Waits a moment for one of the conditions, and gives those that hold. */
    int await(int conditions) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        ByteBuffer entry = structure(8).putInt(number).putShort((short) conditions);
        return Libc.pollOne(entry.array(), LONGEST_WAIT_MILLIS) > 0 ? entry.getShort(6) : 0;
    }

    /** The length of the frame that was read, or a negative number if there is none now. */
    int read(byte[] buffer) throws Refusal {
        return unlessBusy(Libc.readInto(number, buffer));
    }

    /** False if there is no room now. */
    boolean offer(byte[] frame) throws Refusal {
        return unlessBusy(Libc.writeAll(number, frame)) >= 0;
    }

    void write(byte[] frame) throws Refusal, InterruptedException {
        while (!offer(frame)) {
            await(WRITABLE);
        }
    }

    private static int unlessBusy(int result) throws Refusal {
        if (result >= 0) {
            return result;
        }
        int errno = Libc.errno();
        if (errno == Refusal.TRY_AGAIN || errno == Refusal.INTERRUPTED || errno == EVENT_WAITS) {
            return result;
        }
        throw new Refusal(errno);
    }

    private static int checked(int result) throws Refusal {
        if (result < 0) {
            throw new Refusal(Libc.errno());
        }
        return result;
    }

    @Override
    public void close() {
        int open = number;
        number = -1;
        if (open >= 0) {
            Libc.close(open);
        }
    }
}
