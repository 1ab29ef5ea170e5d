package org.rung.model.query;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of a suite's {@code document} block. */
public enum DocumentKey {
    NUMBER("number", false, "document number"),
    VERSION("version", false, "version"),
    DATE("date", false, "date"),
    KIND("kind", false, "kind of deliverable"),
    TITLE("title", true, "line of the cover's title"),
    ORGANIZATION("organization", false, "publisher"),
    KEYWORDS("keywords", false, "keywords"),
    NOTICE("notice", true, "paragraph behind the cover"),
    FOREWORD("foreword", true, "paragraph"),
    SCOPE("scope", true, "paragraph"),
    REFERENCE("reference", true, "designation", "title"),
    BASE("base", false, "designation of the base standard"),
    DEFINITION("definition", true, "term", "meaning"),
    ABBREVIATION("abbreviation", true, "abbreviation", "meaning"),
    STRATEGY("strategy", true, "paragraph"),
    CONVENTION("convention", true, "paragraph before the purposes"),
    COMPLIANCE("compliance", true, "paragraph"),
    SERVICE("service", true, "paragraph on a testing service"),
    BIBLIOGRAPHY("bibliography", true, "designation", "title"),
    HISTORY("history", true, "version", "date", "milestone");

    private final String key;
    private final boolean repeatable;
    private final List<String> texts;

    DocumentKey(String key, boolean repeatable, String... texts) {
        this.key = key;
        this.repeatable = repeatable;
        this.texts = List.of(texts);
    }

    public static Optional<DocumentKey> find(String key) {
        return Stream.of(values()).filter(each -> each.key.equals(key)).findFirst();
    }

    public static List<String> keys() {
        return Stream.of(values()).map(DocumentKey::key).toList();
    }

    public String key() {
        return key;
    }

    /** Whether the key may stand more than once. */
    public boolean repeatable() {
        return repeatable;
    }

    /** What each text of an entry is. */
    public List<String> texts() {
        return texts;
    }

    /** A repeatable key of one text may also be followed by several, one for each line or paragraph. */
    public boolean takes(int count) {
        return count == texts.size() || repeatable && texts.size() == 1 && count > 1;
    }
}
