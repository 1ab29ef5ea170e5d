package org.rung.core;

import java.util.Arrays;
import java.util.HexFormat;

/** An immutable run of octets. */
public final class Octets {
    public static final Octets EMPTY = new Octets(new byte[0]);
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

    private final byte[] bytes;

    private Octets(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Octets of(byte[] bytes) {
        return new Octets(bytes.clone());
    }

    public static Octets of(byte[] bytes, int from, int to) {
        return new Octets(Arrays.copyOfRange(bytes, from, to));
    }

    public static Octets of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return new Octets(bytes);
    }

    /** Reads hexadecimal digits; spaces, colons, commas, dashes and {@code 0x} may stand between octets. */
    public static Octets parse(String hex) {
        StringBuilder digits = new StringBuilder();
        for (String word : hex.strip().split("[\\s:,-]+")) {
            String bare = word.replaceFirst("^0[xX]", "");
            bare.codePoints().filter(c -> !HexFormat.isHexDigit(c)).findFirst().ifPresent(c -> {
                throw new InputException("'" + Character.toString(c) + "' is not a hexadecimal digit");
            });
            if (bare.length() % 2 != 0) {
                throw new InputException("'" + word + "' has an odd number of hexadecimal digits; an octet takes two");
            }
            digits.append(bare);
        }
        return new Octets(HexFormat.of().parseHex(digits));
    }

    public int length() {
        return bytes.length;
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** The octet at {@code index}, from 0 to 255. */
    public int get(int index) {
        return bytes[index] & 0xff;
    }

    public Octets slice(int from, int to) {
        return of(bytes, from, to);
    }

    public Octets from(int start) {
        return slice(start, bytes.length);
    }

    public Octets concat(Octets tail) {
        byte[] joined = Arrays.copyOf(bytes, bytes.length + tail.bytes.length);
        System.arraycopy(tail.bytes, 0, joined, bytes.length, tail.bytes.length);
        return new Octets(joined);
    }

    public boolean startsWith(Octets prefix) {
        return prefix.length() <= length()
                && Arrays.equals(bytes, 0, prefix.length(), prefix.bytes, 0, prefix.length());
    }

    public byte[] toArray() {
        return bytes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Octets octets && Arrays.equals(bytes, octets.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return SPACED.formatHex(bytes);
    }
}
