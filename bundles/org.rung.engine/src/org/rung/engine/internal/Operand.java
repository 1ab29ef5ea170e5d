package org.rung.engine.internal;

import org.rung.protocol.Value;

/** A value, and whether it rests on a PIXIT default that nobody has said holds for this traffic. */
record Operand(Value value, boolean assumed) {}
