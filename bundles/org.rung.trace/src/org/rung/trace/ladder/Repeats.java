package org.rung.trace.ladder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rung.trace.Event;

/** Holds back the counts of repeated messages until they are final, for text that cannot be rewritten. */
final class Repeats {
    private final Map<Row.Route, Long> counts = new LinkedHashMap<>();

    /** Takes the next event, and words each repetition that it ends. */
    List<String> endedBy(Event event) {
        if (event instanceof Event.Repeated repeated) {
            counts.put(new Row.Route(repeated.from(), repeated.to(), ""), repeated.count());
            return List.of();
        }
        if (event instanceof Event.MessageSeen seen) {
            return end(List.of(new Row.Route(seen.from(), seen.to(), "")));
        }
        boolean last = event instanceof Event.TrialFinished || event instanceof Event.PurposeFinished;
        return last ? end(List.copyOf(counts.keySet())) : List.of();
    }

    private List<String> end(List<Row.Route> routes) {
        List<String> ended = new ArrayList<>();
        for (Row.Route route : routes) {
            Long count = counts.remove(route);
            if (count != null) {
                ended.add("the latest " + route.from() + " -> " + route.to() + " came " + count + " times in a row");
            }
        }
        return ended;
    }
}
