package org.rung.link.internal.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;

/** The C library. No other class names JNA, which is therefore loaded only when a link needs it. */
final class Libc {
    static {
        Native.register("c");
    }

    private Libc() {}

    static int errno() {
        return Native.getLastError();
    }

    static int control(int descriptor, long request, byte[] argument) {
        return ioctl(descriptor, new NativeLong(request, true), argument);
    }

    static int readInto(int descriptor, byte[] buffer) {
        return read(descriptor, buffer, new NativeLong(buffer.length)).intValue();
    }

    static int writeAll(int descriptor, byte[] buffer) {
        return write(descriptor, buffer, new NativeLong(buffer.length)).intValue();
    }

    static int pollOne(byte[] entry, int millis) {
        return poll(entry, new NativeLong(1), millis);
    }

    static void ignore(int signal) {
        signal(signal, Pointer.createConstant(1));
    }

    static native int sigaction(int signal, byte[] action, byte[] previous);

    static native int open(String path, int flags);

    static native int socket(int family, int type, int protocol);

    static native int bind(int descriptor, byte[] address, int length);

    static native int close(int descriptor);

    static native String strerror(int errno);

    private static native Pointer signal(int signal, Pointer handler);

    private static native int ioctl(int descriptor, NativeLong request, byte[] argument);

    private static native NativeLong read(int descriptor, byte[] buffer, NativeLong length);

    private static native NativeLong write(int descriptor, byte[] buffer, NativeLong length);

    private static native int poll(byte[] entries, NativeLong count, int millis);
}
