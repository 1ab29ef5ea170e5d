package org.rung.report;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What a run was, as its reports state it.
 *
 * @param name the suite or campaign
 * @param subject what was tested: the title of the bed, the name of the capture, or the simulated exchange
 * @param faults the named faults that the simulator was given
 * @param sources every file of the suite or campaign, the first being the one that declares it
 * @param inputs the PIXIT values that were in force
 */
public record RunDescription(
        String name,
        String title,
        Method method,
        String subject,
        List<String> faults,
        Instant started,
        List<Path> sources,
        Optional<Path> pics,
        Optional<Path> pixit,
        Optional<Path> bed,
        List<InputValue> inputs) {

    public enum Method {
        SIMULATOR,
        LINK,
        MONITOR,
        CAPTURE
    }

    /** {@code caveat} says why a default is a placeholder or unverified; it is empty for a value that the user gave. */
    public record InputValue(String name, String question, String value, boolean given, String caveat) {}
}
