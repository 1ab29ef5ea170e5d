package org.rung.lang.services;

/** Puts a text in a place. The edits of one list do not overlap, and all speak of the files as they were before. */
public record Edit(Place place, String text) {}
