package org.rung.trace.capture;

import java.util.List;

/**
 * What a whole capture came to.
 *
 * @param end when capturing ended, if the file says so, or else the time of the last packet
 * @param flaws why part of the file was not read: it is cut short or damaged, or has a link of an unknown type
 */
public record CaptureSummary(long packets, long retransmissions, long losses, long end, List<String> flaws) {}
