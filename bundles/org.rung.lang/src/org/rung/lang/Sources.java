package org.rung.lang;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.rung.core.Diagnostic;
import org.rung.core.SourceLocation;
import org.rung.core.TextFiles;
import org.rung.lang.internal.Imports;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.RungStandaloneSetup;
import org.rung.lang.internal.SyntaxMessages;
import org.rung.model.Unit;

/** A set of {@code .rung} files, each parsed once when first needed. For one thread at a time. */
public final class Sources {
    private static final class Setup {
        static final Injector INJECTOR = new RungStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    private final XtextResourceSet resources = Setup.INJECTOR.getInstance(XtextResourceSet.class);
    private final Map<URI, String> unsaved = new HashMap<>();
    private final Map<RungResource, List<Problem>> problems = new HashMap<>();

    public Sources() {
        this(Map.of());
    }

    /** {@code unsavedTexts} stand in for the contents of their files, as an editor's buffers do. */
    public Sources(Map<Path, String> unsavedTexts) {
        unsavedTexts.forEach((file, text) -> unsaved.put(Imports.uriOf(file), text));
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("*", Setup.INJECTOR.getInstance(IResourceFactory.class));
        resources.getURIConverter().getURIHandlers().add(0, new URIHandlerImpl() {
            @Override
            public InputStream createInputStream(URI uri, Map<?, ?> options) {
                String text = unsaved.containsKey(uri) ? unsaved.get(uri) : TextFiles.read(Path.of(uri.toFileString()));
                return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    /** Starts setting the language up on another thread. That takes longer than all else in a short command. */
    public static void prepare() {
        Thread setup = new Thread(() -> Objects.requireNonNull(Setup.INJECTOR), "rung-language");
        setup.setDaemon(true);
        setup.start();
    }

    /**
     * The suites, proformas, beds and other units of a file. They are complete only if it has no errors.
     *
     * @throws InputException if the file cannot be read
     */
    public List<Unit> units(Path file) {
        return resource(file).units();
    }

    /** The file, and every file that it imports directly or not. */
    public List<Path> withImports(Path file) {
        return Imports.closure(resource(file)).stream().map(RungResource::file).toList();
    }

    /** What is wrong in one file, in the order of the text. */
    public List<Problem> problems(Path file) {
        return problems.computeIfAbsent(resource(file), Sources::validate);
    }

    /** What is wrong in some files and in all that they import. */
    public List<Diagnostic> diagnostics(Collection<Path> files) {
        return files.stream()
                .flatMap(file -> withImports(file).stream())
                .distinct()
                .flatMap(file -> problems(file).stream())
                .map(Problem::diagnostic)
                .toList();
    }

    private RungResource resource(Path file) {
        return Imports.load(resources, Imports.uriOf(file));
    }

    /** After a syntax error the parser only guesses, so all that would follow from its guesses is left out. */
    private static List<Problem> validate(RungResource file) {
        if (file.hasSyntaxErrors()) {
            return List.of(SyntaxMessages.first(file));
        }
        if (Imports.closure(file).stream().anyMatch(RungResource::hasSyntaxErrors)) {
            return List.of();
        }
        return Setup.INJECTOR
                .getInstance(IResourceValidator.class)
                .validate(file, CheckMode.ALL, CancelIndicator.NullImpl)
                .stream()
                .map(issue -> problem(file.file(), issue))
                .distinct()
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
    }

    private static Problem problem(Path file, Issue issue) {
        SourceLocation place =
                new SourceLocation(file, atLeast(1, issue.getLineNumber()), atLeast(1, issue.getColumn()));
        Diagnostic diagnostic = issue.getSeverity() == Severity.ERROR
                ? Diagnostic.error(place, issue.getMessage())
                : Diagnostic.warning(place, issue.getMessage());
        return new Problem(
                diagnostic,
                atLeast(0, issue.getOffset()),
                atLeast(0, issue.getLength()),
                Objects.requireNonNullElse(issue.getCode(), ""),
                issue.getData() == null ? List.of() : List.of(issue.getData()));
    }

    private static int atLeast(int least, Integer number) {
        return number == null ? least : Math.max(least, number);
    }
}
