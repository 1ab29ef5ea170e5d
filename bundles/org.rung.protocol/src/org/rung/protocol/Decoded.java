package org.rung.protocol;

import java.util.List;

/** A message that could be read, and each rule of the protocol that it breaks, such as a missing mandatory element. */
public record Decoded(Message message, List<String> defects) {}
