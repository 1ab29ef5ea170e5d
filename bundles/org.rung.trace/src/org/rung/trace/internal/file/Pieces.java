package org.rung.trace.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.rung.core.Octets;

/** A stream read in pieces of known length, in the byte order of its file. */
public final class Pieces {
    /** Four times the largest packet that capture programs write. */
    static final int LONGEST_PIECE = 1 << 20;

    private static final int FIRST_CAPACITY = 1 << 13;

    private final InputStream in;
    private byte[] buffer = new byte[FIRST_CAPACITY];
    private int start;
    private int end;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    public Pieces(InputStream in) {
        this.in = in;
    }

    void order(ByteOrder fileOrder) {
        order = fileOrder;
    }

    public boolean atEnd() throws IOException {
        return !fill(1);
    }

    /** The next octets, which stay valid until the next call. */
    public ByteBuffer read(long length) throws IOException {
        if (length < 0 || length > LONGEST_PIECE) {
            throw new DamagedException("a length of " + length + " octets is outside the limit of 1 MB");
        }
        if (!fill((int) length)) {
            throw new EOFException();
        }
        ByteBuffer piece = ByteBuffer.wrap(buffer, start, (int) length).slice().order(order);
        start += (int) length;
        return piece;
    }

    void skip(long length) throws IOException {
        for (long left = length; left > 0; left -= FIRST_CAPACITY) {
            read(Math.min(left, FIRST_CAPACITY));
        }
    }

    static Octets octets(ByteBuffer piece, int from, int length) {
        return Octets.of(piece.array(), piece.arrayOffset() + from, piece.arrayOffset() + from + length);
    }

    static long unsigned(ByteBuffer piece, int index) {
        return Integer.toUnsignedLong(piece.getInt(index));
    }

    private boolean fill(int length) throws IOException {
        if (end - start >= length) {
            return true;
        }
        byte[] target = length > buffer.length ? new byte[length] : buffer;
        System.arraycopy(buffer, start, target, 0, end - start);
        buffer = target;
        end -= start;
        start = 0;
        while (end < length) {
            int count = in.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return false;
            }
            end += count;
        }
        return true;
    }
}
