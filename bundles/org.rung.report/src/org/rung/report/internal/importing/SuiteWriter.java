package org.rung.report.internal.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rung.model.query.ItemNames;

/** Writes the clauses that hold purposes as groups, and collects the PICS items that they name. */
final class SuiteWriter {
    private static final Pattern NOTE = Pattern.compile("NOTE ?\\d*:\\s?");
    private static final Pattern BULLET = Pattern.compile("^[-\u2013\u2022*]\\s");

    /** What is said of a group or a purpose, as entries of the language. */
    record Particulars(String selection, List<String> entries) {}

    private record Item(String name, String title) {}

    private final Leftovers leftovers;
    private final RungText out;
    private final Set<String> identifiers = new HashSet<>();
    private final Set<String> groups = new HashSet<>();
    private final Map<String, Item> items = new LinkedHashMap<>();

    SuiteWriter(RungText out, Leftovers leftovers) {
        this.out = out;
        this.leftovers = leftovers;
    }

    int purposes() {
        return identifiers.size();
    }

    /** What stands in a section before its first purpose. */
    static List<Piece> opening(Section section) {
        return section.body().stream()
                .takeWhile(piece -> !(piece instanceof Piece.Header))
                .toList();
    }

    void members(Section section) {
        List<Piece> body = section.body();
        List<Integer> starts = IntStream.range(0, body.size())
                .filter(i -> body.get(i) instanceof Piece.Header)
                .boxed()
                .toList();
        for (int i = 0; i < starts.size(); i++) {
            boolean last = i + 1 == starts.size();
            Piece.Header header = (Piece.Header) body.get(starts.get(i));
            purpose(header, body.subList(starts.get(i) + 1, last ? body.size() : starts.get(i + 1)));
        }
        section.sections().forEach(this::group);
    }

    private void group(Section section) {
        Piece.Heading heading = section.heading();
        Set<String> codes = section.headers().stream().map(Piece.Header::group).collect(Collectors.toSet());
        String code = codes.size() == 1 ? codes.iterator().next() : "";
        String number = heading.number().stream().map(part -> "_" + part).collect(Collectors.joining());
        String name = unique(
                code.matches("[A-Z]\\w*") && !isKeyword(code) ? code : number.isEmpty() ? "Group" : "Clause" + number,
                groups);
        Particulars particulars = particulars(opening(section), false);
        out.gap();
        out.open("group", name, RungText.quoted(heading.title()), particulars.selection());
        particulars.entries().forEach(out::line);
        members(section);
        out.close();
    }

    static boolean isKeyword(String name) {
        return name.matches("AND|OR|NOT|[a-z]+");
    }

    private static String unique(String wanted, Set<String> taken) {
        String name = wanted;
        for (int n = taken.size() + 1; !taken.add(name.toUpperCase(Locale.ROOT)); n++) {
            name = wanted + "_" + n;
        }
        return name;
    }

    private void purpose(Piece.Header header, List<Piece> body) {
        String identifier = unique(header.identifier(), identifiers);
        if (!identifier.equals(header.identifier())) {
            leftovers.doubt(header.line(), header.identifier() + " is there twice; the second is now " + identifier);
        }
        int end = IntStream.range(1, body.size())
                .filter(i -> isSecondSentence(body, i))
                .findFirst()
                .orElse(body.size());
        body.subList(end, body.size())
                .forEach(piece -> orphan(
                        piece,
                        "it follows " + identifier + ", but seems to be of a purpose whose identifier is missing"));
        Particulars particulars = particulars(body.subList(0, end), true);
        if (particulars.entries().stream().noneMatch(entry -> entry.startsWith("prose"))) {
            leftovers.doubt(header.line(), identifier + " has no text");
            particulars.entries().add(0, "prose \"The document gives no text.\"");
        }
        out.gap();
        out.open(
                "purpose",
                isKeyword(identifier) ? "^" + identifier : identifier,
                header.title().isEmpty() ? "" : RungText.quoted(header.title()),
                header.clause().isEmpty() ? "" : "clause " + RungText.quoted(header.clause()),
                particulars.selection());
        particulars.entries().forEach(out::line);
        out.close();
    }

    private static boolean isSecondSentence(List<Piece> body, int index) {
        return opens(body.get(index)) && body.subList(0, index).stream().anyMatch(SuiteWriter::opens);
    }

    private static boolean opens(Piece piece) {
        return piece instanceof Piece.Text text && text.opensPurpose();
    }

    private void orphan(Piece piece, String problem) {
        if (piece instanceof Piece.Furniture) {
            leftovers.aside(piece);
        } else {
            leftovers.doubt(piece.line(), "not placed: " + problem);
        }
    }

    /** The text of a purpose is its prose; that of a group makes notes. */
    Particulars particulars(List<Piece> pieces, boolean ofPurpose) {
        List<String> entries = new ArrayList<>();
        List<String> prose = new ArrayList<>();
        List<Criterion> criteria = new ArrayList<>();
        for (Piece piece : pieces) {
            String text =
                    FrontReader.uncited(BULLET.matcher(piece.line().text()).replaceFirst(""));
            Matcher note = NOTE.matcher(text);
            if (piece instanceof Piece.Furniture) {
                leftovers.aside(piece);
            } else if (piece instanceof Piece.Selector selector) {
                if (!criteria.isEmpty() && !(ofPurpose && selector.ofGroup())) {
                    leftovers.doubt(selector.line(), "a second selection in a row; both are taken to apply");
                }
                criterion(selector, ofPurpose, entries).ifPresent(criteria::add);
            } else if (note.lookingAt()) {
                entries.add("note " + RungText.quoted(text.substring(note.end())));
            } else if (ofPurpose) {
                prose.add(text);
            } else {
                if (opens(piece) && !text.endsWith("...")) {
                    leftovers.doubt(
                            piece.line(), "this reads like a purpose without an identifier; it is kept as a note");
                }
                entries.add("note " + RungText.quoted(text));
            }
        }
        if (!prose.isEmpty()) {
            entries.add(0, "prose " + RungText.quoted(String.join(" ", prose)));
        }
        return new Particulars(selection(criteria), entries);
    }

    private Optional<Criterion> criterion(Piece.Selector selector, boolean ofPurpose, List<String> entries) {
        if (ofPurpose && selector.ofGroup()) {
            leftovers.doubt(selector.line(), "not placed: a group's selection stands behind a purpose");
            return Optional.empty();
        }
        Optional<Criterion> criterion = Criterion.parse(selector.text());
        if (criterion.isEmpty()) {
            leftovers.doubt(
                    selector.line(),
                    "this selection is no expression of PICS items; it is kept as an unverified mark, and selects nothing out");
            entries.add("unverified " + RungText.quoted("The selection was not understood: " + selector.text()));
        }
        return criterion;
    }

    private String selection(List<Criterion> criteria) {
        if (criteria.isEmpty()) {
            return "";
        }
        for (Criterion criterion : criteria) {
            String title = criterion.tokens().size() == 1 ? criterion.meaning() : "";
            criterion
                    .items()
                    .forEach(name -> items.merge(
                            ItemNames.key(name),
                            new Item(name, title),
                            (old, fresh) -> old.title().isEmpty() ? new Item(old.name(), title) : old));
        }
        String expression = criteria.stream()
                .map(each -> criteria.size() == 1 ? each.expression() : "(" + each.expression() + ")")
                .collect(Collectors.joining(" AND "));
        String meaning = criteria.stream()
                .map(Criterion::meaning)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(". "));
        return "select " + expression + (meaning.isEmpty() ? "" : " meaning " + RungText.quoted(meaning));
    }

    /** Empty if no selection names an item. */
    Optional<String> proforma(String name) {
        RungText text = new RungText();
        text.open("proforma", name);
        text.entry(
                "unverified",
                "These are only the items that the test purposes name. Their real status is in the base standard's proforma.");
        text.open("table \"1\" \"Items that select test purposes\"");
        items.values()
                .forEach(item -> text.line(
                        "item",
                        RungText.item(item.name()),
                        RungText.quoted(item.title().isEmpty() ? "Item " + item.name() : item.title()),
                        "status o"));
        text.close();
        text.close();
        return items.isEmpty() ? Optional.empty() : Optional.of(text.toString());
    }
}
