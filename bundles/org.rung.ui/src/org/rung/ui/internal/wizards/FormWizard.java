package org.rung.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.rung.app.InvalidSourcesException;
import org.rung.core.InputException;
import org.rung.ui.internal.Background;
import org.rung.ui.internal.Ui;
import org.rung.ui.internal.workspace.Resources;

/** A wizard of one page, a form of three columns. Its work runs off the UI thread; after bad input the page stays open. */
abstract class FormWizard extends Wizard implements INewWizard, IImportWizard, IExportWizard {
    private final WizardPage page;
    private boolean built;

    FormWizard(String title, String description) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        setDefaultPageImageDescriptor(ResourceLocator.imageDescriptorFromBundle(FormWizard.class, "icons/wizard.svg")
                .orElseThrow());
        page = new WizardPage(title) {
            @Override
            public void createControl(Composite parent) {
                Composite form = new Composite(parent, SWT.NONE);
                GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
                fill(form);
                setControl(form);
                built = true;
                setPageComplete(objection().isEmpty());
            }
        };
        page.setTitle(Ui.literal(title));
        page.setDescription(description);
    }

    abstract void fill(Composite form);

    /** What stands in the way of finishing. */
    abstract Optional<String> objection();

    /** Reads the form, and gives the work to be done. That gives what is to happen afterwards, on the UI thread. */
    abstract Background.Work<Runnable> work();

    final void changed() {
        if (built) {
            Optional<String> objection = objection();
            page.setErrorMessage(objection.orElse(null));
            page.setPageComplete(objection.isEmpty());
        }
    }

    final Text text(Composite form, String label, String initial) {
        Ui.label(form, label);
        Text text = twoColumns(new Text(form, SWT.BORDER));
        text.setText(initial);
        text.addModifyListener(event -> changed());
        return text;
    }

    final <T> Choice<T> choice(Composite form, String label, List<T> options, Function<T, String> words) {
        Ui.label(form, label);
        Combo combo = twoColumns(new Combo(form, SWT.READ_ONLY));
        combo.setItems(options.stream().map(words).toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> changed());
        return new Choice<>(combo, options);
    }

    record Choice<T>(Combo combo, List<T> options) {
        Optional<T> chosen() {
            return Optional.of(combo.getSelectionIndex())
                    .filter(index -> index >= 0)
                    .map(options::get);
        }

        void choose(T option) {
            combo.select(Math.max(0, options.indexOf(option)));
        }

        void onChange(Runnable listener) {
            combo.addListener(SWT.Selection, event -> listener.run());
        }
    }

    static Button tick(Composite form, String label) {
        Ui.label(form, "");
        Button tick = twoColumns(new Button(form, SWT.CHECK));
        tick.setText(label);
        return tick;
    }

    static <T extends Control> T twoColumns(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(380, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    @Override
    public final void init(IWorkbench workbench, IStructuredSelection selection) {}

    @Override
    public final void addPages() {
        addPage(page);
    }

    @Override
    public final boolean performFinish() {
        AtomicReference<Runnable> afterwards = new AtomicReference<>();
        try {
            Background.Work<Runnable> work = work();
            getContainer().run(true, false, monitor -> {
                monitor.beginTask(getWindowTitle(), IProgressMonitor.UNKNOWN);
                try {
                    afterwards.set(work.perform(monitor));
                } catch (CoreException failure) {
                    throw new InputException(failure.getMessage());
                }
            });
        } catch (InputException refused) {
            return refuse(refused);
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof InputException || failure.getCause() instanceof InvalidSourcesException) {
                return refuse(failure.getCause());
            }
            throw new IllegalStateException(failure.getCause());
        } catch (InterruptedException cancelled) {
            return false;
        }
        Ui.later(afterwards.get());
        return true;
    }

    private boolean refuse(Throwable cause) {
        page.setErrorMessage(cause.getMessage()
                .replace(Resources.root().getLocation().addTrailingSeparator().toOSString(), ""));
        return false;
    }
}
