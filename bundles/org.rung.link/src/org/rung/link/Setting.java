package org.rung.link;

/** A setting that a link of a bed may have; {@code help} says what it means and gives its default. */
public record Setting(String name, String help) {}
