package org.rung.report.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rung.core.InputException;

/** The texts of the suite and the proforma that a TSS&TP becomes. */
public record Conversion(String suite, Optional<String> proforma, int purposes, Leftovers leftovers) {
    public static final String PROFORMA_FILE = "proforma.rung";
    /** The clause of the purposes is at most this deep, as 5.2 is. Those below it are groups. */
    private static final int SUITE_LEVEL = 2;

    private static final Pattern PROTOCOL_SIGN = Pattern.compile("\\b(?:(QSIG|PSS1|PINX)|(DSS1)|(ISUP))\\b");
    private static final List<String> SIGNED = List.of("qsig", "dss1", "isup");

    /** @throws InputException if the lines hold no purpose, or do not show their protocol and none is given */
    public static Conversion of(Path file, List<Line> lines, Optional<String> protocol) {
        Leftovers leftovers = new Leftovers(file);
        Section document = Section.of(Pieces.of(lines));
        if (!document.hasPurposes()) {
            throw new InputException(
                    file, "found no test purpose; one starts with a line such as 'LH_N01_001 clause 9.1.1.1'");
        }
        LostHeadings.restore(document, leftovers);
        List<Section> path = pathToPurposes(document);
        Section home = path.get(path.size() - 1);
        Section kept =
                withoutOtherClauses(home, path.size() == 1 || home.heading().level() < SUITE_LEVEL);
        Set<Section> inside = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.all().forEach(inside::add);
        FrontReader front = new FrontReader(leftovers);
        List<Piece> opening = new ArrayList<>();
        for (Section section : document.all().toList()) {
            if (path.stream().anyMatch(step -> step == section)) {
                for (Piece piece : SuiteWriter.opening(section)) {
                    boolean ofSuite = piece instanceof Piece.Selector || section == home && section != document;
                    Consumer<Piece> place = ofSuite ? opening::add : leftovers::aside;
                    place.accept(piece);
                }
            } else if (!inside.contains(section)) {
                front.read(section);
            }
        }
        return write(kept, opening, front, protocol.orElseGet(() -> protocolOf(lines, leftovers)), leftovers);
    }

    /** From the whole document down to the one clause that holds all purposes. */
    private static List<Section> pathToPurposes(Section document) {
        List<Section> path = new ArrayList<>(List.of(document));
        for (Section at = document; at.headers().isEmpty() && at.heading().level() < SUITE_LEVEL; ) {
            List<Section> holders =
                    at.sections().stream().filter(Section::hasPurposes).toList();
            if (holders.size() > 1 || holders.get(0).heading().level() > SUITE_LEVEL) {
                break;
            }
            at = holders.get(0);
            path.add(at);
        }
        return path;
    }

    /** High up, a clause without purposes is front matter; further down it is an empty group. */
    private static Section withoutOtherClauses(Section home, boolean highUp) {
        return highUp
                ? new Section(
                        home.heading(),
                        home.body(),
                        home.sections().stream().filter(Section::hasPurposes).toList())
                : home;
    }

    private static Conversion write(
            Section home, List<Piece> opening, FrontReader front, String protocol, Leftovers leftovers) {
        String prefix = home.all()
                .flatMap(section -> section.headers().stream())
                .findFirst()
                .orElseThrow()
                .identifier()
                .split("_")[0];
        String name = SuiteWriter.isKeyword(prefix) ? prefix + "Suite" : prefix;
        String title = home.heading().title().replaceFirst("^.{0,30}?TPs for ", "");
        RungText body = new RungText();
        body.open("suite", name, title.isEmpty() ? "" : RungText.quoted(title));
        body.line("protocol", protocol);
        int picsAt = body.toString().length();
        SuiteWriter writer = new SuiteWriter(body, leftovers);
        SuiteWriter.Particulars particulars = writer.particulars(opening, false);
        Stream.concat(
                        Stream.of(particulars.selection()).filter(text -> !text.isEmpty()),
                        particulars.entries().stream())
                .forEach(body::line);
        front.write(body);
        writer.members(home);
        body.close();
        Optional<String> proforma = writer.proforma(name + "Pics");
        StringBuilder suite = new StringBuilder(body.toString());
        if (proforma.isPresent()) {
            suite.insert(picsAt, "  pics " + name + "Pics\n").insert(0, "import \"" + PROFORMA_FILE + "\"\n\n");
        }
        return new Conversion(suite.toString(), proforma, writer.purposes(), leftovers);
    }

    /** The one that the document names most often. Prose does not depend on it, so a guess does no harm. */
    private static String protocolOf(List<Line> lines, Leftovers leftovers) {
        int[] mentions = new int[SIGNED.size()];
        lines.forEach(line -> PROTOCOL_SIGN
                .matcher(line.text())
                .results()
                .forEach(sign -> IntStream.range(0, mentions.length)
                        .filter(i -> sign.group(i + 1) != null)
                        .forEach(i -> mentions[i]++)));
        int most = IntStream.range(0, mentions.length)
                .reduce((best, i) -> mentions[i] > mentions[best] ? i : best)
                .orElseThrow();
        if (mentions[most] == 0) {
            leftovers.doubt(
                    new Line(1, "", 0, Line.Role.PARAGRAPH),
                    "the document does not name its protocol, so the suite says " + SIGNED.get(most));
        }
        return SIGNED.get(most);
    }
}
