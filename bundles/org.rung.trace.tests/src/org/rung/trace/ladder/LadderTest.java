package org.rung.trace.ladder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.rung.core.InputException;
import org.rung.trace.Event;
import org.rung.trace.Verdict;
import org.w3c.dom.Document;

class LadderTest {
    private final Ladder failed = Ladder.of(Story.events());

    private static Ladder arrows(int count) {
        Ladder ladder = new Ladder();
        for (int i = 0; i < count; i++) {
            ladder.add(Row.Arrow.planned(
                    new Row.Route("A", "B", ""), "M" + i, i % 3 == 0 ? "detail" : "", Optional.empty()));
        }
        return ladder;
    }

    @Test
    void aFailurePutsTheExpectedArrowNextToTheRealOne() {
        int real = failed.next(-1, row -> row.text().contains("unexpected")).orElseThrow();
        assertEquals(
                "B -> A expected: REL { cause.value = 16 }",
                failed.rows().get(real + 1).text());
        assertEquals(Optional.of(Story.SOURCE), failed.rows().get(real + 1).source());
        assertEquals(Optional.of(Story.WRONG_CAUSE), failed.deviationAt(real));
        assertEquals(Optional.empty(), failed.deviationAt(real - 1));
    }

    @Test
    void aRepeatedMessageIsOneArrowWithItsCount() {
        assertEquals(
                List.of("A -> B BLO (CIC 1) x 3"),
                failed.filtered(row -> row.text().contains("BLO")).rows().stream()
                        .map(Row::text)
                        .toList());
    }

    @Test
    void anUnjudgedMessageGivesItsFieldsFromItsOctets() {
        Row row = Ladder.of(List.of(Story.message(0, "1", "2", "01 00 0c 02 00 02 80 9f", Event.Role.UNJUDGED)))
                .rows()
                .get(0);
        assertTrue(((Row.Arrow) row)
                .content().orElseThrow().fields().stream()
                        .anyMatch(field -> field.path().equals("cause")));
    }

    @Test
    void everyHeightBelongsToExactlyOneRow() {
        Ladder ladder = arrows(200);
        for (int index = 0; index < 200; index++) {
            assertEquals(OptionalInt.of(index), ladder.rowAt(ladder.top(index)));
            assertEquals(OptionalInt.of(index), ladder.rowAt(ladder.top(index + 1) - 1));
        }
        assertEquals(OptionalInt.empty(), ladder.rowAt(ladder.height()));
    }

    @Test
    void aViewPaintsOnlyTheRowsThatItShows() {
        Ladder ladder = arrows(50_000);
        SvgCanvas canvas = new SvgCanvas(ladder.width(), 200, "view");
        ladder.paint(canvas, Palette.DARK, ladder.top(40_000), 200, -1);
        String svg = canvas.finish();
        assertEquals(
                List.of(">M40000<", ">M40001<", ">M40002<", ">M40003<", ">M40004<"),
                java.util.regex.Pattern.compile(">M\\d+<")
                        .matcher(svg)
                        .results()
                        .map(found -> found.group())
                        .toList());
    }

    @Test
    void pagesHoldEveryRowOnceWithinTheirHeight() {
        int next = 0;
        for (LadderPage page : arrows(100).pages(400)) {
            assertEquals(next, page.from());
            assertTrue(page.height() <= 400);
            next = page.to();
        }
        assertEquals(100, next);
        assertEquals(3, arrows(3).pages(1).size());
        assertEquals(1, arrows(0).pages(400).size());
    }

    @Test
    void hostileTextStaysTextInSvg() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        failed.whole().svg(Palette.LIGHT).getBytes(StandardCharsets.UTF_8)));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains("<script>&\\x1b[2J"));
    }

    @Test
    void verdictsDifferWithoutTheirColoursAndWords() {
        Set<String> shapes = new HashSet<>();
        for (Verdict verdict :
                List.of(Verdict.PASS, Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.ERROR, Verdict.NOT_RUN)) {
            Ladder ladder = new Ladder();
            ladder.add(new Row.Result(0, verdict, "same", true));
            assertTrue(
                    shapes.add(ladder.whole().svg(Palette.LIGHT).replaceAll("#\\p{XDigit}{6}", "")),
                    verdict.toString());
        }
    }

    @Test
    void aPngHasThePalettesColoursAtTheScaleAskedFor() throws IOException {
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(failed.whole().png(Palette.DARK, 2)));
        assertEquals(2 * failed.width(), image.getWidth());
        assertEquals(Palette.DARK.background(), image.getRGB(0, 0) & 0xffffff);
        int verdictRow = (int) (Ladder.HEADER + failed.height() - 15);
        assertEquals(Palette.DARK.fail().wash(), image.getRGB(image.getWidth() - 40, 2 * verdictRow) & 0xffffff);
        assertThrows(InputException.class, () -> arrows(5000).whole().png(Palette.LIGHT, 2));
    }

    @Test
    void longTextIsWrappedAndThenCut() {
        assertEquals(List.of("aaa bbb,", "ccc ddd"), Lettering.wrap("aaa bbb, ccc ddd", Geometry.SMALL, 80, 5));
        List<String> lines = Lettering.wrap("x".repeat(1000), Geometry.SMALL, 80, 2);
        assertEquals(List.of("x".repeat(11), "x".repeat(10) + "..."), lines);
    }
}
