package org.rung.cli.internal;

import java.nio.file.Path;
import org.rung.core.TextFiles;

/** Purposes that leave circuit 1 busy and circuit 2 blocked, and one that passes only if both are free again. */
final class HeldCall {
    private static final String SUITE = """
            suite Held {
              protocol isup
              party A
              party B
              connection x
              connection y
              action callOnly(number = "317654321", line = "812345678") "call {number} from {line}, but only"
              sequence hold {
                B -> A  IAM on x { calledPartyNumber { digits = "812345600", endOfPulsing = yes } }
                A -> B  ACM on x
                A -> B  ANM on x
                B -> A  BLO on y
                A -> B  BLA on y
              }
              sequence seized {
                A -> B  IAM
                B -> A  REL
                A -> B  RLC
              }
              group All {
                purpose Waits { do hold  A -> B  REL on x within 100 s }
                purpose Fails { do hold  A -> B  REL on x within 200 ms }
                purpose Free { ask A to callOnly on x  do seized on x  ask A to callOnly on y  do seized on y }
              }
            }
            """;

    private HeldCall() {}

    /** The arguments that run one of the purposes, into the folder of its name. */
    static Object[] run(Path folder, String purpose, Path bed) {
        return new Object[] {
            "run",
            Cli.write(folder.resolve("held.rung"), SUITE),
            "--only",
            purpose,
            "--bed",
            bed,
            "--out",
            folder.resolve(purpose)
        };
    }

    static String trace(Path folder, String purpose) {
        return TextFiles.read(folder.resolve(purpose).resolve(purpose + ".txt"));
    }
}
