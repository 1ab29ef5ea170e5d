package org.rung.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.rung.model.query.Elements;

/** Tree viewers over immutable nodes. Their input is the list of roots. */
public final class Trees {
    private Trees() {}

    public static <T> void fill(TreeViewer viewer, Class<T> type, Function<T, List<? extends T>> children) {
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(Object roots) {
                return ((List<?>) roots).toArray();
            }

            @Override
            public Object[] getChildren(Object node) {
                return children.apply(type.cast(node)).toArray();
            }

            @Override
            public Object getParent(Object node) {
                return null;
            }

            @Override
            public boolean hasChildren(Object node) {
                return type.isInstance(node) && !children.apply(type.cast(node)).isEmpty();
            }
        });
    }

    /** A node that replaces one with the same key stays expanded and selected. */
    public static <T> void identify(StructuredViewer viewer, Class<T> type, Function<T, Object> key) {
        viewer.setComparer(new IElementComparer() {
            private Object keyOf(Object node) {
                return type.isInstance(node) ? key.apply(type.cast(node)) : List.class;
            }

            @Override
            public boolean equals(Object one, Object other) {
                return keyOf(one).equals(keyOf(other));
            }

            @Override
            public int hashCode(Object node) {
                return keyOf(node).hashCode();
            }
        });
    }

    public static void replace(TreeViewer viewer, List<?> roots) {
        if (viewer.getInput() instanceof Roots shown) {
            shown.clear();
            shown.addAll(roots);
            viewer.refresh();
        } else {
            viewer.setInput(new Roots(roots));
        }
    }

    private static final class Roots extends ArrayList<Object> {
        private static final long serialVersionUID = 1L;

        Roots(List<?> roots) {
            super(roots);
        }
    }

    public static <T> List<T> selected(StructuredViewer viewer, Class<T> type) {
        return Elements.ofType(viewer.getStructuredSelection().toList(), type);
    }
}
