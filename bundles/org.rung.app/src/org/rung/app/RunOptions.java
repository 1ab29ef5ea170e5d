package org.rung.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How to run a plan. Start from {@link #into} and add what differs.
 *
 * @param bed empty for the simulator
 * @param faults named faults for the simulator
 * @param realTime whether the simulator runs on the wall clock
 * @param resume whether to go on with the run that the folder holds
 */
public record RunOptions(
        Path folder,
        Optional<Path> pics,
        Optional<Path> pixit,
        Optional<Path> bed,
        List<String> faults,
        boolean realTime,
        boolean resume) {

    /** Everything, on the simulator, in virtual time. */
    public static RunOptions into(Path folder) {
        return new RunOptions(folder, Optional.empty(), Optional.empty(), Optional.empty(), List.of(), false, false);
    }
}
