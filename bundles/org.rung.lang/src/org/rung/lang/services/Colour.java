package org.rung.lang.services;

/** A piece of text to colour. Comments and texts may run over several lines. */
public record Colour(Span span, Category category) {}
