package org.rung.lang.services;

import java.util.List;

/**
 * Something that may be typed at the caret.
 *
 * @param replaced what has been typed of it
 * @param text what takes its place, already indented
 * @param blanks the stretches of {@code text} that the user is to fill in, in order
 */
public record Completion(
        String label, Category category, String detail, Span replaced, String text, List<Span> blanks) {}
