package org.rung.protocol.internal.coding;

import org.rung.core.Octets;

/** A parameter or an information element in octets. A codeset stands above the low octet of the code. */
public record RawElement(int code, Octets contents) {}
