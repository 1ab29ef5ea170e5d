package org.rung.lang.services;

import java.nio.file.Path;

/** A stretch within one line of any file. Line and column count from 0, and hold whatever the file's line endings are. */
public record Place(Path file, int line, int column, int length) {}
