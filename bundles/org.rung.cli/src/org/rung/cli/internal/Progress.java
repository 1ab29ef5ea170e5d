package org.rung.cli.internal;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.rung.app.Tally;
import org.rung.trace.Event;
import org.rung.trace.ladder.TextLadder;

/** Shows a run in the terminal as it happens. */
final class Progress implements Consumer<Event> {
    private final PrintWriter out;
    private final int total;
    private final boolean ladders;
    private final TextLadder ladder;
    private int finished;
    private boolean inPurpose;

    Progress(PrintWriter out, int total, boolean ladders) {
        this.out = out;
        this.total = total;
        this.ladders = ladders;
        ladder = new TextLadder(out);
    }

    @Override
    public void accept(Event event) {
        if (ladders && event instanceof Event.PurposeStarted) {
            inPurpose = true;
            out.print(System.lineSeparator() + "[" + (finished + 1) + "/" + total + "] ");
        }
        if (event instanceof Event.PurposeFinished end) {
            finished++;
            inPurpose = false;
            if (!ladders) {
                Results.printVerdict(out, end.outcome());
            }
        } else if (inPurpose) {
            ladder.accept(event);
            out.flush();
        }
    }

    /** After ladders the verdicts have scrolled away, so they are listed again. */
    void summarise(Tally tally) {
        out.println();
        if (ladders) {
            tally.outcomes().forEach(outcome -> Results.printVerdict(out, outcome));
            out.println();
        }
        out.println(tally);
    }
}
