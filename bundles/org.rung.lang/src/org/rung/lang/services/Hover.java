package org.rung.lang.services;

import java.util.List;

/** What a word means, in plain text. */
public record Hover(Span span, String heading, List<String> details) {}
