package org.rung.sim;

/** A named defect that a simulated exchange can be given, to show that a purpose notices it. */
public record Fault(String name, String description) {}
