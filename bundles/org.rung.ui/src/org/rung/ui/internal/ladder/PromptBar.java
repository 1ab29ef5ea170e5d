package org.rung.ui.internal.ladder;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rung.link.Request;
import org.rung.link.UpperTester.Reply;
import org.rung.ui.internal.Icon;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.run.LiveRun;
import org.rung.ui.internal.run.Prompts;

/** Puts the upper tester's open question above the ladder. It takes no focus, so no key pressed out of habit answers it. */
final class PromptBar {
    /** A double click must not answer the next question too. */
    private static final int DEAF_MILLIS = 500;

    private final Composite bar;
    private final Label words;
    private final Text remark;
    private final Button yes;
    private final Button no;
    private final Button cannot;
    private Optional<Prompts.Question> shown = Optional.empty();

    PromptBar(Composite parent) {
        bar = Ui.strip(parent, 1);
        Composite question = Ui.strip(bar, 2);
        Ui.label(question, "").setImage(Icon.PARTY.image());
        words = Ui.paragraph(question, "");
        words.setFont(JFaceResources.getBannerFont());
        Composite answers = Ui.strip(bar, 4);
        yes = answer(answers, text -> Reply.DONE);
        no = answer(answers, Reply::denied);
        cannot = answer(answers, Reply::declined);
        remark = Ui.wide(new Text(answers, SWT.BORDER));
        remark.setMessage("If not, why not");
        Ui.present(bar, false);
        LiveRun.CHANGED.listen(bar, this::update);
        update();
    }

    private Button answer(Composite parent, Function<String, Reply> reply) {
        Button button = Ui.button(
                parent,
                "",
                () -> shown.ifPresent(
                        question -> question.answer(reply.apply(remark.getText().strip()))));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(button);
        return button;
    }

    private void update() {
        Optional<Prompts.Question> open =
                LiveRun.playing().flatMap(run -> run.prompts().open());
        if (!open.equals(shown)) {
            shown = open;
            open.ifPresent(this::ask);
            Ui.present(bar, open.isPresent());
        }
    }

    private void ask(Prompts.Question question) {
        Request request = question.request();
        boolean confirmation = request.kind() == Request.Kind.CONFIRM;
        Ui.write(words, request.question());
        yes.setText(confirmation ? "Yes" : "Done");
        no.setText("No");
        cannot.setText(confirmation ? "Cannot tell" : "Cannot");
        remark.setText("");
        List<Button> buttons = List.of(yes, no, cannot);
        buttons.forEach(button -> button.setEnabled(false));
        no.setVisible(confirmation);
        bar.getDisplay().timerExec(DEAF_MILLIS, () -> {
            if (!bar.isDisposed() && shown.equals(Optional.of(question))) {
                buttons.forEach(button -> button.setEnabled(true));
            }
        });
    }
}
