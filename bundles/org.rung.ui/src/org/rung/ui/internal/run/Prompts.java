package org.rung.ui.internal.run;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.ui.PlatformUI;
import org.rung.link.Request;
import org.rung.link.UpperTester;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.ladder.LadderView;

/** The person at the workbench as the upper tester. The run and its ladder go on while a question is open. */
public final class Prompts implements UpperTester {
    /** A request that waits for its one reply. */
    public final class Question {
        private final Request request;
        private final Consumer<Reply> replied;

        private Question(Request request, Consumer<Reply> replied) {
            this.request = request;
            this.replied = replied;
        }

        public Request request() {
            return request;
        }

        /** Does nothing if the question is no longer open: an answer never goes to a later one. */
        public void answer(Reply reply) {
            if (open.compareAndSet(this, null)) {
                replied.accept(reply);
                LiveRun.CHANGED.fire();
            }
        }
    }

    private final AtomicReference<Question> open = new AtomicReference<>();

    @Override
    public void request(Request request, Consumer<Reply> reply) {
        open.set(new Question(request, reply));
        if (!PlatformUI.isWorkbenchRunning()) {
            withdraw("the workbench has closed");
        }
        LiveRun.CHANGED.fire();
        Ui.later(() -> Ui.reveal(LadderView.ID));
    }

    public Optional<Question> open() {
        return Optional.ofNullable(open.get());
    }

    void withdraw(String reason) {
        open().ifPresent(question -> question.answer(Reply.declined(reason)));
    }
}
