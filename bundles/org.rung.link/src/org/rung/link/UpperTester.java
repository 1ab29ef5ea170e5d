package org.rung.link;

import java.util.function.Consumer;

/** Whoever operates the implementation under test: a person, a command or the simulator. */
public interface UpperTester extends AutoCloseable {
    enum Result {
        /** Done; for a confirmation, yes. */
        DONE,
        /** For a confirmation, no. */
        DENIED,
        /** It cannot or will not be done, or cannot be seen. */
        DECLINED,
        /** The upper tester itself broke. */
        FAILED
    }

    record Reply(Result result, String reason) {
        public static final Reply DONE = new Reply(Result.DONE, "");

        public static Reply denied(String reason) {
            return new Reply(Result.DENIED, reason);
        }

        public static Reply declined(String reason) {
            return new Reply(Result.DECLINED, reason);
        }

        public static Reply failed(String reason) {
            return new Reply(Result.FAILED, reason);
        }
    }

    /** Must not block. Gives one reply, at once or later, from any thread. No request comes before the last has its reply. */
    void request(Request request, Consumer<Reply> reply);

    @Override
    default void close() {}
}
