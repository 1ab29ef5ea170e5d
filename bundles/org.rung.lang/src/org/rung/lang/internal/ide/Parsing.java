package org.rung.lang.internal.ide;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.rung.lang.internal.Imports;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.syntax.ParseState;

/** Parses a text for the services that need no other file. */
public final class Parsing {
    private static final Injector INJECTOR = new RungIdeSetup().createInjector();

    private Parsing() {}

    /** Its references must not be followed. */
    public static RungResource alone(String text) {
        RungResource resource = (RungResource)
                INJECTOR.getInstance(IResourceFactory.class).createResource(Imports.uriOf(Path.of("text.rung")));
        try {
            resource.load(new LazyStringInputStream(text, "UTF-8"), Map.of());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return resource;
    }

    static ParseState start() {
        return ParseState.start(service(IGrammarAccess.class).getGrammar());
    }

    static <T> T service(Class<T> type) {
        return INJECTOR.getInstance(type);
    }
}
