package org.rung.link;

/** One link of a bed: its name, its transport, not yet open, and its settings. */
public record Line(String name, Transport transport, Settings settings) {}
