package org.rung.trace.internal.file;

/** The link types of capture files that Rung knows. */
public final class LinkTypes {
    public static final int ETHERNET = 1;
    public static final int RAW_IP = 101;
    public static final int LINUX_COOKED = 113;
    public static final int MTP2_WITH_HEADER = 139;
    public static final int MTP2 = 140;
    public static final int MTP3 = 141;
    public static final int LINUX_LAPD = 177;
    public static final int LAPD = 203;
    public static final int IPV4 = 228;
    public static final int IPV6 = 229;
    public static final int SCTP = 248;
    public static final int EXPORTED_PDU = 252;
    public static final int LINUX_COOKED_2 = 276;

    private LinkTypes() {}
}
