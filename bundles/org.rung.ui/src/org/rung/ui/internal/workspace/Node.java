package org.rung.ui.internal.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.SourceLocation;
import org.rung.model.pics.Decision;

/**
 * A suite or campaign, a group or a purpose, as it was when its files were last read.
 *
 * @param suite the file to run
 * @param key tells the node from all others, and stays the same when the files are read again
 * @param decision what the chosen PICS says of a purpose
 */
public record Node(
        Kind kind,
        Path suite,
        String key,
        String name,
        String title,
        SourceLocation location,
        Optional<Decision> decision,
        List<Node> children) {
    public enum Kind {
        SUITE,
        CAMPAIGN,
        GROUP,
        PURPOSE
    }

    public Stream<Node> purposes() {
        return kind == Kind.PURPOSE ? Stream.of(this) : children.stream().flatMap(Node::purposes);
    }

    public boolean isRoot() {
        return kind == Kind.SUITE || kind == Kind.CAMPAIGN;
    }

    public boolean isSelected() {
        return decision.map(Decision::isSelected).orElse(true);
    }
}
