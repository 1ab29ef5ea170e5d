package org.rung.sim.internal.isdn;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The users inside an exchange, each with what it does when it is called. */
public final class LocalUsers {
    /** Each is also the name of the condition that arranges it. */
    private enum Habit {
        UNALLOCATED,
        BUSY,
        RINGS,
        ANSWERS
    }

    private final Map<String, Habit> users = new HashMap<>();

    public LocalUsers(Console console) {
        for (Habit habit : Habit.values()) {
            console.condition(
                    habit.name().toLowerCase(Locale.ROOT), arguments -> users.put(arguments.text("number"), habit));
        }
        console.onRestore(users::clear);
    }

    public Set<String> numbers() {
        return Set.copyOf(users.keySet());
    }

    /** Takes a call that is proceeding. */
    public void offer(Call call, String number) {
        Habit habit = users.getOrDefault(number, Habit.UNALLOCATED);
        if (habit == Habit.UNALLOCATED || habit == Habit.BUSY) {
            call.clear(habit == Habit.BUSY ? Causes.USER_BUSY : Causes.UNALLOCATED_NUMBER);
            return;
        }
        call.alert();
        if (habit == Habit.ANSWERS) {
            call.connect();
        }
    }
}
