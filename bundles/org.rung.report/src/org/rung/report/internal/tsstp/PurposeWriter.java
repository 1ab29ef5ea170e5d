package org.rung.report.internal.tsstp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.model.Annotated;
import org.rung.model.Conjunction;
import org.rung.model.Disjunction;
import org.rung.model.Group;
import org.rung.model.ItemReference;
import org.rung.model.Negation;
import org.rung.model.Predicate;
import org.rung.model.Purpose;
import org.rung.model.Selectable;
import org.rung.model.Selection;
import org.rung.model.Then;
import org.rung.model.pics.PicsText;
import org.rung.model.query.Elements;
import org.rung.model.query.PurposeEntry;
import org.rung.report.internal.doc.Block;
import org.rung.report.internal.doc.Composer;
import org.rung.report.internal.doc.LadderDrawing;
import org.rung.report.internal.doc.Span;
import org.rung.report.internal.doc.Style;
import org.rung.report.internal.prose.English;
import org.rung.report.internal.prose.Narrative;
import org.rung.report.internal.prose.Narrator;
import org.rung.report.internal.prose.Sentence;

/** Writes groups and their purposes. */
final class PurposeWriter {
    private final Composer out;
    private final boolean ladders;
    private final Narrator narrator = new Narrator();
    private final Map<Purpose, String> anchors = new HashMap<>();

    PurposeWriter(Composer out, boolean ladders) {
        this.out = out;
        this.ladders = ladders;
    }

    /** Whether it is a sentence, generated or written, rather than a form. */
    static boolean isSentence(PurposeEntry entry) {
        Purpose purpose = entry.purpose();
        return purpose.getSteps().isEmpty()
                ? purpose.getProse() != null
                : !Elements.inside(purpose, Then.class).isEmpty();
    }

    Span link(PurposeEntry entry) {
        return Span.link(entry.identifier(), anchor(entry.purpose()));
    }

    /** Word cuts the name of a bookmark at 40 characters, so an identifier will not do. */
    private String anchor(Purpose purpose) {
        return anchors.computeIfAbsent(purpose, fresh -> "TP_" + (anchors.size() + 1));
    }

    Map<String, String> doubts() {
        return narrator.doubts();
    }

    void branch(Branch branch, int level) {
        if (branch.container() instanceof Group group && group.getClause() != null) {
            out.led(Style.LEAD_IN, "Reference:", "clause " + English.ended(group.getClause()));
        }
        selection(branch.count() > 0 ? Style.LEAD_IN : Style.NORMAL, "Group selection:", branch.container());
        annotations(branch.container());
        if (branch.count() == 0
                && branch.branches().isEmpty()
                && branch.container().getNotes().isEmpty()) {
            out.text("There are no TPs here.");
        }
        branch.purposes().forEach(this::purpose);
        for (Branch inner : branch.branches()) {
            out.heading(level + 1, inner.title());
            branch(inner, level + 1);
        }
    }

    void annotations(Annotated element) {
        element.getNotes().forEach(this::note);
        element.getUnverified().forEach(why -> note("Unverified: " + English.ended(why)));
    }

    private void note(String text) {
        out.labelled(Style.NO, "NOTE:", text);
    }

    private void purpose(PurposeEntry entry) {
        Purpose purpose = entry.purpose();
        Narrative narrative = narrator.of(entry);
        String clause = purpose.getClause() == null ? "" : "clause " + purpose.getClause();
        out.add(new Block.Paragraph(
                Style.PURPOSE,
                entry.identifier(),
                List.of(Span.of(English.join(": ", clause, entry.title()))),
                anchor(purpose)));
        Optional<Sentence> sentence = narrative.sentence();
        if (sentence.isPresent()) {
            out.paragraph(Style.LEAD_IN, sentence.get().stimulus());
            sentence.get().reactions().forEach(this::reaction);
            particulars(purpose);
            Stream.concat(narrative.repetitions().stream(), narrative.tolerances().stream())
                    .forEach(this::note);
        } else if (purpose.getSteps().isEmpty() && purpose.getProse() != null) {
            out.text(purpose.getProse());
            particulars(purpose);
        } else {
            new SequenceForm(out).write(entry, narrative);
        }
        Optional.ofNullable(purpose.getNotApplicable()).ifPresent(why -> out.led(Style.NORMAL, "Not applicable:", why));
        selection(Style.NORMAL, "Selection:", purpose);
        annotations(purpose);
        if (ladders && !purpose.getSteps().isEmpty()) {
            out.figure("Expected sequence of " + entry.identifier(), new LadderDrawing(narrative.diagram()));
        }
    }

    private void reaction(String text) {
        List<String> lines = text.lines().toList();
        out.labelled(Style.B1, "-", lines.get(0));
        lines.stream().skip(1).forEach(item -> out.labelled(Style.B2, "-", item));
    }

    /** What the form has rows for, where the purpose is a sentence. */
    private void particulars(Purpose purpose) {
        particular("Purpose:", purpose.getObjective());
        particular("Reference:", purpose.getReference());
        particular("Configuration:", purpose.getConfiguration());
        particular("Priority:", purpose.getPriority());
        particular("Description:", String.join(" ", purpose.getDescription()));
    }

    private void particular(String label, String text) {
        if (text != null && !text.isEmpty()) {
            out.led(Style.NORMAL, label, text);
        }
    }

    private void selection(Style style, String label, Selectable element) {
        Selection selection = element.getSelection();
        if (selection != null) {
            String meaning = selection.getMeaning() == null
                    ? "IUT supports " + titles(selection.getCondition())
                    : selection.getMeaning();
            out.led(style, label, English.ended(meaning) + " PICS: " + PicsText.of(selection.getCondition()) + ".");
        }
    }

    private static String titles(Predicate predicate) {
        if (predicate instanceof Negation negation) {
            return "not " + operand(negation.getOperand(), predicate);
        }
        if (predicate instanceof Conjunction both) {
            return operand(both.getLeft(), both) + " and " + operand(both.getRight(), both);
        }
        if (predicate instanceof Disjunction either) {
            return operand(either.getLeft(), either) + " or " + operand(either.getRight(), either);
        }
        return '"' + ((ItemReference) predicate).getItem().getTitle() + '"';
    }

    private static String operand(Predicate operand, Predicate whole) {
        boolean plain =
                operand instanceof ItemReference || operand instanceof Negation || operand.eClass() == whole.eClass();
        return plain ? titles(operand) : "(" + titles(operand) + ")";
    }
}
