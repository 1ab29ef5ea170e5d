package org.rung.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the registered parts that exist. */
public final class Pending {
    private Pending() {}

    public static <T> List<T> instances(Class<T> type, String... names) {
        List<T> found = new ArrayList<>();
        for (String name : names) {
            load(type, name).ifPresent(found::add);
        }
        return found;
    }

    public static <T> Optional<T> load(Class<T> type, String name) {
        try {
            String[] parts = name.split("#");
            Class<?> found = Class.forName(parts[0], true, type.getClassLoader());
            return Optional.of(type.cast(
                    parts.length > 1
                            ? found.getMethod(parts[1]).invoke(null)
                            : found.getConstructor().newInstance()));
        } catch (ClassNotFoundException | NoSuchMethodException absent) {
            return Optional.empty();
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException(broken);
        }
    }
}
