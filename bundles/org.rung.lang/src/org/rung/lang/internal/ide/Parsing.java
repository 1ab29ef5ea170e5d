package org.rung.lang.internal.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.rung.lang.Sources;
import org.rung.lang.internal.Imports;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.syntax.ParseState;

/** Parses a text for the services that need no other file. */
public final class Parsing {
    private static final URI NO_FILE = Imports.uriOf(Path.of("text.rung"));
    private static final IResourceServiceProvider LANGUAGE = language();

    private Parsing() {}

    /** {@link Sources} sets the language up. A second injector would register every check a second time. */
    private static IResourceServiceProvider language() {
        new Sources();
        return IResourceServiceProvider.Registry.INSTANCE.getResourceServiceProvider(NO_FILE);
    }

    /** Its references must not be followed. */
    public static RungResource alone(String text) {
        RungResource resource = (RungResource) service(IResourceFactory.class).createResource(NO_FILE);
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
        return LANGUAGE.get(type);
    }
}
