package org.rung.protocol;

/**
 * A kind of circuit, call reference or link that an arrow can travel on.
 *
 * @param suffix what follows a message's name in prose, such as "(sc)"; may be empty
 */
public record ConnectionKind(String name, String title, String suffix) {}
