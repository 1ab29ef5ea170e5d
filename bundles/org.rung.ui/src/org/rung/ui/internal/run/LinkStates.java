package org.rung.ui.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.rung.protocol.Direction;
import org.rung.trace.Event;
import org.rung.trace.Verdict;

/** What the links of a run have carried and reported. */
public final class LinkStates implements Consumer<Event> {
    /** {@code state} is the latest notice that names the link. */
    public record State(String link, long sent, long received, String state) {}

    private static final int MOST_NOTICES = 200;

    private final Map<String, State> states = new LinkedHashMap<>();
    private final Deque<Event.Notice> notices = new ArrayDeque<>();

    @Override
    public void accept(Event event) {
        if (event instanceof Event.FrameSeen seen) {
            State before = states.getOrDefault(seen.link(), new State(seen.link(), 0, 0, ""));
            int sent = seen.frame().direction() == Direction.SENT ? 1 : 0;
            states.put(
                    seen.link(),
                    new State(seen.link(), before.sent() + sent, before.received() + 1 - sent, before.state()));
        } else if (event instanceof Event.Notice notice && notice.topic() == Event.Topic.LINK) {
            note(notice);
        } else if (event instanceof Event.Deviated deviated
                && deviated.deviation().verdict() == Verdict.ERROR) {
            note(new Event.Notice(
                    event.time(),
                    Event.Topic.LINK,
                    Optional.empty(),
                    deviated.deviation().summary(),
                    Optional.empty()));
        }
    }

    private void note(Event.Notice notice) {
        notices.addFirst(notice);
        if (notices.size() > MOST_NOTICES) {
            notices.removeLast();
        }
        List<String> words = List.of(notice.text().split("[\\s:;,]+"));
        states.replaceAll((link, state) ->
                words.contains(link) ? new State(link, state.sent(), state.received(), notice.text()) : state);
    }

    public List<State> states() {
        return List.copyOf(states.values());
    }

    /** The newest first. */
    public List<Event.Notice> notices() {
        return List.copyOf(notices);
    }
}
