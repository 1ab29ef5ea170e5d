package org.rung.lang.services;

import java.util.List;

/** A part of a file. {@code detail} is its title, if it has one. */
public record OutlineEntry(
        String name, String detail, Category category, Span whole, Span nameSpan, List<OutlineEntry> children) {}
