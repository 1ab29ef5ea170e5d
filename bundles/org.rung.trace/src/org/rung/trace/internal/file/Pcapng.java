package org.rung.trace.internal.file;

/** The numbers of the pcapng format that Rung both reads and writes. */
public final class Pcapng {
    public static final int SECTION = 0x0a0d0d0a;
    public static final int BYTE_ORDER = 0x1a2b3c4d;
    public static final int INTERFACE = 1;
    public static final int STATISTICS = 5;
    public static final int ENHANCED_PACKET = 6;

    public static final int COMMENT = 1;
    public static final int APPLICATION = 4;
    public static final int INTERFACE_NAME = 2;
    public static final int TIME_RESOLUTION = 9;
    public static final int PACKET_FLAGS = 2;
    public static final int END_TIME = 3;

    public static final int INBOUND = 1;
    public static final int OUTBOUND = 2;

    private Pcapng() {}

    public static int padded(int length) {
        return length + 3 & ~3;
    }
}
