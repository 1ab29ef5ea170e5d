package org.rung.report.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.report.internal.prose.English;

/** Tells what each line is by the form that TSS&TP documents share, and joins the lines of a paragraph. */
final class Pieces {
    private static final int LONGEST_HEADING = 300;
    private static final int LOOK_AHEAD = 5;
    private static final int MOST_LOST_CHAPTERS = 4;
    private static final String OPENING = "(?:Ensure|Verify|Check|To (?:verify|check|ensure)) that\\b";
    private static final Pattern SENTENCE = Pattern.compile(OPENING);
    private static final Pattern RUN_ON = Pattern.compile("\\s(?=" + OPENING + ")");
    private static final Pattern FURNITURE =
            Pattern.compile("(?:Page )?\\d{1,4}|ETSI|(?:\\d{1,4}\\s)?(?:(?:Final |Draft |draft )*ETSI )?(?:EN|ETS|TS|"
                    + "ES) \\d[\\d -]*V[\\d.]+ \\([\\d-]+\\)(?:\\s\\d{1,4})?|[-:=\t ]+");
    private static final Pattern CONTENTS = Pattern.compile(".*(?:\\.{4} ?|\t)\\d{1,4}");
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){0,11})\\s(\\S.*)");
    private static final Pattern CLOSING = Pattern.compile("Annex [A-Z]\\b.*|Bibliography|History|Foreword");
    private static final Pattern SELECTOR =
            Pattern.compile("(?i)(group ?|test group )?selection(?: criteria| expression)?\\s?:\\s?");

    private static final Pattern OWN_START = Pattern.compile("NOTE\\b|\\[\\d+]|[-\u2022*] ");
    private static final String CLAUSE_WORD = "(?i:(?:sub-?)?clauses?|§)";
    private static final String CLAUSE =
            "(?:[A-Z]\\.)?\\d[\\w.]*+(?:(?:,| and| to|, and) (?:" + CLAUSE_WORD + " )?(?:[A-Z]\\.)?\\d[\\w.]*+)*";
    /** Scans break an identifier at its underscores, so spaces may stand for them. */
    private static final Pattern HEADER = Pattern.compile(
            "([A-Z][A-Za-z0-9]*+(?:[ _/-]{1,3}+(?!" + CLAUSE_WORD + ")[A-Za-z0-9]++){0,11}?(?<=\\d|\\d[a-z]))"
                    + "(?:\\s" + CLAUSE_WORD + "\\s?(" + CLAUSE + "|[^:]+)(?:[:,]?\\s(.*))?|\t(.*))?");

    private static final Pattern OWN_HEADER =
            Pattern.compile("([A-Za-z_]\\w*+)(?:\t(?:clause ([^:]+)(?:: (.*))?|(.*)))?");

    private final List<Line> lines;
    private final boolean styled;
    private final List<Piece> pieces = new ArrayList<>();
    private int chapter;

    private Pieces(List<Line> lines) {
        this.lines = lines;
        this.styled = lines.stream().anyMatch(line -> line.level() > 0);
    }

    static List<Piece> of(List<Line> lines) {
        Pieces reader = new Pieces(lines.stream().flatMap(Pieces::separated).toList());
        for (int index = 0; index < reader.lines.size(); ) {
            Piece piece = reader.classify(index);
            if (piece instanceof Piece.Heading heading && !heading.number().isEmpty()) {
                reader.chapter = heading.number().get(0);
            }
            int end = index + 1;
            while (reader.continues(piece, index, end)) {
                end++;
            }
            reader.pieces.add(end == index + 1 ? piece : joined(piece, reader.lines.subList(index + 1, end)));
            index = end;
        }
        return reader.pieces;
    }

    /** A header that runs on into its sentence becomes two lines. */
    private static Stream<Line> separated(Line line) {
        Matcher gap = RUN_ON.matcher(line.text()).region(0, Math.min(line.text().length(), LONGEST_HEADING));
        if (!gap.find()
                || !line.text()
                        .substring(0, gap.start())
                        .matches("[A-Z]\\w*[_ ][\\w ]*\\d\\s" + CLAUSE_WORD + "\\s?" + CLAUSE)) {
            return Stream.of(line);
        }
        return Stream.of(line.text().substring(0, gap.start()), line.text().substring(gap.end()))
                .map(text -> new Line(line.number(), text, 0, line.role()));
    }

    private boolean continues(Piece piece, int first, int index) {
        if (index == lines.size() || !(piece instanceof Piece.Text || piece instanceof Piece.Selector)) {
            return false;
        }
        Line previous = lines.get(index - 1);
        Line line = lines.get(index);
        if (piece instanceof Piece.Selector && isWhole(lines.subList(first, index), line)) {
            return false;
        }
        boolean adjacent = previous.role() == Line.Role.WRAPPED
                && line.role() == Line.Role.WRAPPED
                && line.number() <= previous.number() + 1
                && !line.text().contains("\t");

        boolean plain = classify(index) instanceof Piece.Text text
                && !text.opensPurpose()
                && !OWN_START.matcher(line.text()).lookingAt();

        return plain
                && (adjacent || piece instanceof Piece.Selector && line.text().startsWith("PICS"));
    }

    /** A selection ends with the full stop behind its items or, if it names none, before the next sentence. */
    private static boolean isWhole(List<Line> selection, Line next) {
        return selection.size() > LOOK_AHEAD
                || selection.get(selection.size() - 1).text().endsWith(".")
                        && (selection.stream().anyMatch(line -> line.text().contains("PICS"))
                                || !next.text().contains("PICS"));
    }

    private static Piece joined(Piece first, List<Line> rest) {
        String more = rest.stream().map(Line::text).collect(Collectors.joining(" ", " ", ""));
        Line line = new Line(
                first.line().number(),
                first.line().text() + more,
                0,
                first.line().role());
        return first instanceof Piece.Selector selector
                ? new Piece.Selector(line, selector.ofGroup(), (selector.text() + more).strip())
                : new Piece.Text(line, ((Piece.Text) first).opensPurpose());
    }

    private Piece classify(int index) {
        Line line = lines.get(index);
        String text = line.text();
        Matcher selector = SELECTOR.matcher(text);
        if (selector.lookingAt()) {
            return new Piece.Selector(line, selector.group(1) != null, text.substring(selector.end()));
        }
        if (text.length() > LONGEST_HEADING && line.role() != Line.Role.FURNITURE && !text.contains("\t")) {
            return new Piece.Text(line, SENTENCE.matcher(text).lookingAt());
        }
        if (isFurniture(line)) {
            return new Piece.Furniture(line);
        }
        return header(index)
                .or(() -> heading(line))
                .orElseGet(() -> new Piece.Text(line, SENTENCE.matcher(text).lookingAt()));
    }

    private static boolean isFurniture(Line line) {
        String text = line.text();
        return line.role() == Line.Role.FURNITURE
                || text.length() <= LONGEST_HEADING
                        && (FURNITURE.matcher(text).matches()
                                || line.role() == Line.Role.WRAPPED
                                        && CONTENTS.matcher(text).matches()
                                        && NUMBERED.matcher(text).matches());
    }

    /** Its shape alone does not make a header: "ETS 300 102 subclause 5.2" has it too. */
    private Optional<Piece> header(int index) {
        Line line = lines.get(index);
        Matcher found = (line.role() == Line.Role.IDENTIFIER ? OWN_HEADER : HEADER).matcher(line.text());
        if (line.role() != Line.Role.IDENTIFIER && line.text().length() > LONGEST_HEADING || !found.matches()) {
            return Optional.empty();
        }
        String identifier = found.group(1);
        boolean underscored = identifier.contains("_") && line.role() != Line.Role.TABLE_ROW;
        boolean shaped = identifier.matches("[A-Z][A-Z0-9].*") && identifier.split("[ _]+").length > 2;
        boolean cited = found.group(2) != null;
        boolean headed = line.level() > 0;
        boolean likely = underscored && (cited || headed)
                || shaped && cited && headed
                || (underscored || cited || shaped) && sentenceFollows(index);
        String clause = Objects.requireNonNullElse(found.group(2), "")
                .replaceFirst("\\.$", "")
                .strip();
        String title = English.join("", found.group(3), found.group(4)).replace('\t', ' ');
        return likely || line.role() == Line.Role.IDENTIFIER
                ? Optional.of(new Piece.Header(line, identifier.replaceAll("[ _/-]*[ /-][ _/-]*", "_"), clause, title))
                : Optional.empty();
    }

    private boolean sentenceFollows(int index) {
        return lines.subList(index + 1, Math.min(index + LOOK_AHEAD, lines.size())).stream()
                .filter(line -> !isFurniture(line))
                .limit(1)
                .anyMatch(line -> SENTENCE.matcher(line.text()).lookingAt());
    }

    /** In plain text, a number at the start of a line is a heading's only if it could come next. */
    private boolean isInTurn(List<Integer> number) {
        int step = number.get(0) - chapter;
        if (number.size() > 1) {
            return chapter == 0 || step == 0 || !styled && step > 0 && step <= MOST_LOST_CHAPTERS;
        }
        return !styled && (chapter == 0 || number.get(0) == 1 || step > 0 && step <= MOST_LOST_CHAPTERS);
    }

    private Optional<Piece> heading(Line line) {
        String text = line.text().replace('\t', ' ');
        Matcher numbered = NUMBERED.matcher(text);
        boolean possible = line.level() > 0
                || line.role() != Line.Role.TABLE_ROW && text.length() <= LONGEST_HEADING && !text.matches(".*[.,;:]");
        if (possible && numbered.matches()) {
            List<Integer> number = Stream.of(numbered.group(1).split("\\."))
                    .map(Integer::valueOf)
                    .toList();
            if (line.level() > 0
                    || isInTurn(number)
                            && Character.isUpperCase(numbered.group(2).charAt(0))) {
                return Optional.of(new Piece.Heading(line, number, number.size(), numbered.group(2)));
            }
        }
        if ((line.level() > 0 || !styled && possible) && CLOSING.matcher(text).matches()) {
            return Optional.of(new Piece.Heading(line, List.of(), 1, text));
        }
        return line.level() > 0
                ? Optional.of(new Piece.Heading(line, List.of(), line.level(), text))
                : Optional.empty();
    }
}
