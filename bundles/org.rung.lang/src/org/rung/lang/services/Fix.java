package org.rung.lang.services;

import java.util.List;

/** One way to mend a problem. */
public record Fix(String title, List<Edit> edits) {}
