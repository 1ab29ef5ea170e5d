package org.rung.app.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.rung.app.Pics;
import org.rung.lang.Sources;
import org.rung.model.Statement;
import org.rung.model.pics.Answers;
import org.rung.model.query.Elements;
import org.rung.report.Supplied;

/** A PICS as documents quote it. */
public final class Statements {
    private Statements() {}

    /** Only a statement in the language has an identification. */
    public static Supplied supplied(Path file) {
        Answers answers = Pics.load(file).answers();
        Map<String, String> about = new HashMap<>();
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".rung")) {
            Elements.ofType(new Sources().units(file), Statement.class).stream()
                    .flatMap(statement -> statement.getIdentification().stream())
                    .forEach(entry -> about.putIfAbsent(entry.getKey(), String.join("\n", entry.getTexts())));
        }
        return new Supplied(file.getFileName().toString(), answers, about);
    }
}
