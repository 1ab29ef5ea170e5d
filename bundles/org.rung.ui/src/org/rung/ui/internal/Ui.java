package org.rung.ui.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Short ways to the workbench. */
public final class Ui {
    public static final String BUNDLE = "org.rung.ui";

    private static final int LONGEST_COMPLAINT = 12;

    private Ui() {}

    /** From any thread. Does nothing once the workbench has closed. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    public static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElseGet(
                workbench.getActiveWorkbenchWindow(), () -> workbench.getWorkbenchWindows()[0]);
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** Brings a view to the front, and leaves the focus where it is. */
    public static IViewPart reveal(String view) {
        try {
            IViewPart part = page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
            if (!page().isPartVisible(part)) {
                page().activate(part);
            }
            return part;
        } catch (PartInitException broken) {
            throw new IllegalStateException(broken);
        }
    }

    /** Tells the user of something that they can put right. From any thread. */
    public static void complain(String title, String message) {
        List<String> lines = message.lines().toList();
        String shown = String.join("\n", lines.subList(0, Math.min(lines.size(), LONGEST_COMPLAINT)))
                + (lines.size() > LONGEST_COMPLAINT ? "\nand " + (lines.size() - LONGEST_COMPLAINT) + " more" : "");
        later(() -> MessageDialog.openError(window().getShell(), title, literal(shown)));
    }

    /** A text for a label or a tool tip, which would take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Action choice(String text, int style, boolean on, Consumer<Boolean> switched) {
        Action choice = new Action(text, style) {
            @Override
            public void run() {
                switched.accept(isChecked());
            }
        };
        choice.setChecked(on);
        return choice;
    }

    public static Button button(Composite parent, String text, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> work.run());
        return button;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** A label that takes the width of its row, and as many lines as it needs. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** Makes a control take the width that is left in its row. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(control);
        return control;
    }

    /** A row or a form within a grid. */
    public static Composite strip(Composite parent, int columns) {
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(6, 4)
                .spacing(6, 3)
                .applyTo(strip);
        return wide(strip);
    }

    /** Lays out the children of a composite one below the other, edge to edge. */
    public static Composite stacked(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        return parent;
    }

    /** Shows a control of a grid, or hides it and gives its room to the others. */
    public static void present(Control control, boolean shown) {
        GridData place = (GridData) control.getLayoutData();
        if (place.exclude == shown) {
            place.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public static void write(Label label, String text) {
        if (!label.getText().equals(literal(text))) {
            label.setText(literal(text));
            label.requestLayout();
        }
    }

    public static void contextMenu(Control control, Consumer<IMenuManager> fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill::accept);
        control.setMenu(menu.createContextMenu(control));
    }
}
