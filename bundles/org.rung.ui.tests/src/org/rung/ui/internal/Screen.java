package org.rung.ui.internal;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.handlers.IHandlerService;

/** Reads and operates the workbench's widgets from a test's thread. Whatever it looks for, it waits for. */
public final class Screen {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final long GLANCE_NANOS = 25_000_000;

    private Screen() {}

    /** Computes on the UI thread. */
    public static <T> T get(Callable<T> question) {
        try {
            return Display.getDefault().syncCall(question::call);
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
    }

    public static void act(Runnable action) {
        get(() -> {
            action.run();
            return action;
        });
    }

    public static <T> T await(String what, Callable<Optional<T>> search) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() < end) {
            Optional<T> found = get(search);
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(GLANCE_NANOS);
        }
        return fail("waited in vain for " + what + "; the screen says " + get(() -> words().toList()));
    }

    public static void until(String what, Callable<Boolean> condition) {
        await(what, () -> Optional.of(condition.call()).filter(holds -> holds));
    }

    /** Waits until a label or a row in sight holds a text. */
    public static void sees(String text) {
        until("'" + text + "'", () -> words().anyMatch(each -> each.contains(text)));
    }

    private static Stream<String> words() {
        return Stream.of(
                        visible(Label.class).map(Label::getText),
                        visible(Text.class).map(Text::getText),
                        visible(StyledText.class)
                                .filter(text -> !text.getEditable())
                                .map(StyledText::getText),
                        treeItems().map(Screen::wordsOf),
                        visible(Table.class)
                                .flatMap(table -> Arrays.stream(table.getItems()))
                                .map(row -> joined(row.getParent().getColumnCount(), row::getText)))
                .flatMap(each -> each);
    }

    private static String wordsOf(TreeItem row) {
        return joined(row.getParent().getColumnCount(), row::getText);
    }

    private static String joined(int columns, IntFunction<String> cell) {
        return IntStream.range(0, Math.max(1, columns)).mapToObj(cell).collect(Collectors.joining(" | "));
    }

    private static Stream<TreeItem> treeItems() {
        return visible(Tree.class).flatMap(tree -> below(tree.getItems()));
    }

    private static Stream<TreeItem> below(TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> Stream.concat(Stream.of(item), below(item.getItems())));
    }

    public static <T extends Control> Stream<T> visible(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(Screen::within)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(Control::isVisible);
    }

    private static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Screen::within)
                        : Stream.empty());
    }

    /** The control that follows a label. */
    public static <T extends Control> T after(String label, Class<T> type) {
        return await(
                "the field " + label,
                () -> visible(Control.class)
                        .filter(each ->
                                captionOf(each).replaceAll("&|</?a>", "").startsWith(label))
                        .flatMap(each -> Arrays.stream(each.getParent().getChildren())
                                .dropWhile(sibling -> sibling != each)
                                .skip(1)
                                .limit(1))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    private static String captionOf(Control control) {
        return control instanceof Label label ? label.getText() : control instanceof Link link ? link.getText() : "";
    }

    public static void fill(String label, String text) {
        Text field = after(label, Text.class);
        act(() -> field.setText(text));
    }

    public static void choose(String label, String option) {
        Combo combo = after(label, Combo.class);
        until("the option " + option, () -> combo.indexOf(option) >= 0);
        act(() -> {
            combo.select(combo.indexOf(option));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Does not wait for what the button does, which may be to open a modal dialog. */
    public static void press(String text) {
        Button button = await(
                "the button " + text,
                () -> visible(Button.class)
                        .filter(each -> each.isEnabled()
                                && each.getText().replace("&", "").equals(text))
                        .findFirst());
        Ui.later(() -> button.notifyListeners(SWT.Selection, new Event()));
        act(() -> {});
    }

    /** Finishes a wizard, and waits until it has gone. */
    public static void finish() {
        press("Finish");
        until("the wizard to close", () -> visible(Shell.class).count() == 1);
    }

    /** Selects the first row of a tree that holds a text, and sends it events such as {@link SWT#DefaultSelection}. */
    public static void pick(String text, int... events) {
        await(
                "the row " + text,
                () -> treeItems()
                        .filter(item -> wordsOf(item).contains(text))
                        .findFirst()
                        .map(item -> {
                            Tree tree = item.getParent();
                            tree.setSelection(item);
                            IntStream.concat(IntStream.of(SWT.Selection), Arrays.stream(events))
                                    .forEach(type -> {
                                        Event event = new Event();
                                        event.item = item;
                                        tree.notifyListeners(type, event);
                                    });
                            return tree;
                        }));
    }

    public static void key(Control control, int code) {
        Event event = new Event();
        event.keyCode = code;
        event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
        act(() -> control.notifyListeners(SWT.KeyDown, event));
    }

    public static void command(String identifier) {
        get(() -> Optional.ofNullable(
                Ui.window().getService(IHandlerService.class).executeCommand(identifier, null)));
    }

    public static void activate(String view) {
        get(() -> Ui.page().showView(view));
    }
}
