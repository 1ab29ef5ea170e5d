package org.rung.link.internal.transport;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.rung.core.InputException;
import org.rung.link.TransportProvider;

/** The transports of the jars in a folder, after the built-in ones. A broken plug-in is left out, and spoils nothing else. */
public record Plugins(List<TransportProvider> providers, List<String> problems) {
    /** A folder of the user's and never of a project's, because opening a project must run nothing. */
    public static Path usualFolder() {
        String named = System.getenv("RUNG_TRANSPORTS");
        return named == null || named.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".rung", "transports")
                : Path.of(named);
    }

    public static Plugins in(Path folder, List<TransportProvider> builtIn) {
        List<TransportProvider> providers = new ArrayList<>(builtIn);
        List<String> problems = new ArrayList<>();
        for (Path jar : jarsIn(folder, problems)) {
            try {
                load(jar, providers);
            } catch (ServiceConfigurationError | LinkageError | RuntimeException | MalformedURLException broken) {
                problems.add(
                        jar + ": " + broken.getMessage() + (broken.getCause() == null ? "" : ": " + broken.getCause()));
            }
        }
        return new Plugins(List.copyOf(providers), List.copyOf(problems));
    }

    private static List<Path> jarsIn(Path folder, List<String> problems) {
        List<Path> jars = new ArrayList<>();
        if (Files.exists(folder)) {
            try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "*.jar")) {
                listing.forEach(jars::add);
            } catch (IOException failure) {
                problems.add(InputException.cannot("read", folder, failure).getMessage());
            }
        }
        Collections.sort(jars);
        return jars;
    }

    /** The parent is this bundle's loader, so that a plain jar sees the same types on a class path and under OSGi. */
    @SuppressWarnings("resource") // The loader serves for as long as the process lives.
    private static void load(Path jar, List<TransportProvider> providers) throws MalformedURLException {
        ClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, TransportProvider.class.getClassLoader());
        int before = providers.size();
        for (TransportProvider provider : ServiceLoader.load(TransportProvider.class, loader)) {
            String name = provider.name();
            if (providers.stream().anyMatch(known -> name.equals(known.name()))) {
                throw new ServiceConfigurationError("there already is a transport '" + name + "'");
            }
            providers.add(provider);
        }
        if (providers.size() == before) {
            throw new ServiceConfigurationError(
                    "it names no class in META-INF/services/" + TransportProvider.class.getName());
        }
    }
}
