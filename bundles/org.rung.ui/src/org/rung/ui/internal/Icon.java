package org.rung.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.rung.lang.services.Category;
import org.rung.trace.Verdict;

/** The pictures in the bundle's folder {@code icons}. Their colours stand out on light and on dark. */
public enum Icon {
    SUITE,
    CAMPAIGN,
    GROUP,
    PURPOSE,
    PASS,
    FAIL,
    INCONCLUSIVE,
    ERROR,
    SKIPPED,
    RUN,
    RUN_FAILED,
    STOP,
    FULL_SPEED,
    FOLLOW,
    NEXT_FAILURE,
    ZOOM_IN,
    ZOOM_OUT,
    EXPORT,
    CAPTURE,
    FILTER,
    LADDER,
    SETTINGS,
    PICS,
    KEYWORD,
    MESSAGE,
    FIELD,
    VALUE,
    PARTY,
    STATE;

    public static Icon of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case INCONCLUSIVE -> INCONCLUSIVE;
            case ERROR -> ERROR;
            case NOT_SELECTED, NOT_APPLICABLE, NOT_RUN -> SKIPPED;
        };
    }

    /** The worst of some verdicts. They look like a pass only if none that was due is left to run. */
    public static Optional<Icon> ofAll(List<Verdict> verdicts) {
        return Stream.of(Verdict.FAIL, Verdict.ERROR, Verdict.INCONCLUSIVE, Verdict.NOT_RUN, Verdict.PASS)
                .filter(verdicts::contains)
                .findFirst()
                .filter(Verdict::wasRun)
                .map(Icon::of);
    }

    public static Icon of(Category category) {
        return switch (category) {
            case UNIT -> SUITE;
            case GROUP -> GROUP;
            case PURPOSE, TEMPLATE -> PURPOSE;
            case PARTY -> PARTY;
            case MESSAGE -> MESSAGE;
            case OPERATION -> LADDER;
            case FIELD -> FIELD;
            case STATE -> STATE;
            case ITEM -> PICS;
            case VALUE, VARIABLE, NUMBER, TEXT -> VALUE;
            case KEYWORD, COMMENT -> KEYWORD;
        };
    }

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, file).orElseThrow();
    }

    public Image image() {
        String key = Ui.BUNDLE + ".icon." + name();
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor());
        }
        return images.get(key);
    }

    public Action action(String text, Runnable work) {
        return new Action(text, descriptor()) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public Action toggle(String text, boolean on, Consumer<Boolean> switched) {
        Action toggle = Ui.choice(text, IAction.AS_CHECK_BOX, on, switched);
        toggle.setImageDescriptor(descriptor());
        return toggle;
    }
}
