package org.rung.engine.internal;

import java.util.Set;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;

/** One thing to do wrong with the messages of the IUT, which are numbered from 0 in the order in which they come. */
sealed interface Tampering {
    record None() implements Tampering {}

    /** With {@code repeatsToo}, a retransmission that follows a dropped message is dropped as well. */
    record Drop(Set<Integer> numbers, boolean repeatsToo) implements Tampering {}

    /** Has the upper tester say no to every confirmation of this name. */
    record Deny(String observation) implements Tampering {}

    record Replace(int number, Message message) implements Tampering {}

    /** Holds a message, and those behind it, until a time. */
    record Delay(int number, long until) implements Tampering {}

    /** Adds a message at a time, and drops those that it stands in for. */
    record Insert(long time, String neighbour, Transfer transfer, Set<Integer> dropped) implements Tampering {}
}
