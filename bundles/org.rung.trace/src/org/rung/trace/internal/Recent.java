package org.rung.trace.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** State for the most recently used keys, so that no capture can fill the memory with it. */
public final class Recent<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;
    private final Supplier<V> fresh;
    private final Consumer<V> dropped;

    public Recent(int capacity, Supplier<V> fresh) {
        this(capacity, fresh, value -> {});
    }

    public Recent(int capacity, Supplier<V> fresh, Consumer<V> dropped) {
        this.capacity = capacity;
        this.fresh = fresh;
        this.dropped = dropped;
    }

    public V get(K key) {
        V value = entries.computeIfAbsent(key, absent -> fresh.get());
        if (entries.size() > capacity) {
            dropped.accept(entries.remove(entries.keySet().iterator().next()));
        }
        return value;
    }

    public void dropIf(Predicate<K> stale) {
        List.copyOf(entries.keySet()).stream().filter(stale).forEach(key -> dropped.accept(entries.remove(key)));
    }
}
