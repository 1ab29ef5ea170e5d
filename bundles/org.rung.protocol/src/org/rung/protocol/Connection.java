package org.rung.protocol;

/**
 * One circuit, call reference or link of an interface. Two messages belong together if their connections are equal.
 *
 * @param label for people: "CIC 5"; empty if the interface has only one connection
 */
public record Connection(long number, String label) {
    /** The connection of a message that names none, or whose header cannot be read. */
    public static final Connection NONE = new Connection(-1, "");
}
