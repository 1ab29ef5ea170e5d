package org.rung.report.internal.doc;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first page. Any text may be empty. */
public record Cover(
        String number,
        String version,
        String date,
        String kind,
        List<String> title,
        String organization,
        List<String> warnings) {
    /** "TS 1 V1.0 (2001-09)". */
    public String identity() {
        return Stream.of(number, version, date.isEmpty() ? "" : "(" + date + ")")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
