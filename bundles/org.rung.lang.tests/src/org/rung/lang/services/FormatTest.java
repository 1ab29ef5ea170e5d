package org.rung.lang.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.rung.core.TextFiles;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.ide.Parsing;
import org.rung.lang.internal.syntax.Token;

class FormatTest {
    private static final String TIDY = """
            import "a.rung"
            suite S "Title" {
              protocol isup // trailing
              note "one"
              party A  "Network A"

              // About the purpose
              purpose P "A long heading"
                  clause "1" select MC 7 and (R 1.1 or A.5/4) {
                description "first"
                            "second"
                when A -> B  IAM { a = 1 + 2, b in [1, 3..5] }
                    within 2 s
                either {
                  B -> A  REL {
                    cause.value = 16, cause.location = user
                    other absent
                  }
                } or {
                  ask A to call(1, x = 2)
                  /* last */
                }
              }
            }
            bed B {
              monitor
              upper tester command "a" "b"
              patience 2 s
            }
            """;
    private static final List<String> GAPS = List.of(
            " ", " ", " ", "   ", "\t", "\n", "\n      ", "\n\n\n ", " // remark \n", " /* aside */ ", "\n/* a\n b */");

    @Test
    void tidies() {
        String untidy = """


                import "a.rung" suite S"Title"{ protocol isup // trailing\s
                note "one" party A  "Network A"



                     // About the purpose
                purpose P "A long heading"
                clause "1" select MC 7 and ( R 1.1 or A.5/4 ) {

                \tdescription "first"
                \t            "second"
                when A->B  IAM{a=1+2 ,b in [ 1,3..5 ]}
                within 2 s either { B -> A  REL { cause.value = 16, cause.location = user
                other absent } } or {
                ask A to call(1,x=2)
                /* last */

                }}}
                bed B { monitor upper tester command "a" "b" patience 2 s
                }""";
        assertEquals(TIDY, TextServices.format(untidy));
        assertEquals(TIDY.replace("\n", "\r\n"), TextServices.format(untidy.replace("\n", "\r\n")));
    }

    @Test
    void leavesBrokenTextAlone() {
        assertEquals("suite   S {\n party", TextServices.format("suite   S {\n party"));
    }

    @Property(seed = "130", tries = 150)
    void keepsTheModelAndTheCommentsAndSettlesAtOnce(@ForAll("texts") String text, @ForAll long seed) {
        Random random = new Random(seed);
        String scrambled = Token.all(text).stream()
                .map(token -> token.kind() == Token.Kind.SPACE && random.nextInt(3) == 0
                        ? GAPS.get(random.nextInt(GAPS.size()))
                        : token.text())
                .collect(Collectors.joining());
        String formatted = TextServices.format(scrambled);
        assertEquals(model(scrambled), model(formatted));
        assertEquals(words(scrambled), words(formatted));
        assertEquals(formatted, TextServices.format(formatted));
    }

    @Provide
    Arbitrary<String> texts() throws IOException {
        List<String> texts = new ArrayList<>(Editor.at("|suite").buffers().values());
        texts.add(TIDY);
        Editor.shippedFiles().forEach(file -> texts.add(TextFiles.read(file)));
        return Arbitraries.of(texts.stream().sorted().toList());
    }

    @Test
    void leavesTheShippedSuitesReadable() throws IOException {
        assertFalse(Editor.shippedFiles().isEmpty());
        for (Path file : Editor.shippedFiles()) {
            String text = TextFiles.read(file);
            String formatted = TextServices.format(text);
            assertTrue(formatted.lines().allMatch(line -> line.length() <= 130), file::toString);
            assertTrue(formatted.lines().count() <= text.lines().count() * 1.1 + 2, file::toString);
        }
    }

    /** The class, depth and attributes of each element; {@link #words} covers the references. */
    private static List<String> model(String text) {
        RungResource file = Parsing.alone(text);
        assertFalse(file.hasSyntaxErrors(), text);
        List<String> elements = new ArrayList<>();
        file.getAllContents()
                .forEachRemaining(element -> elements.add(element.eClass().getName()
                        + element.eContents().size()
                        + element.eClass().getEAllAttributes().stream()
                                .map(element::eGet)
                                .toList()));
        return elements;
    }

    private static List<String> words(String text) {
        return Token.all(text).stream()
                .filter(token -> token.kind() != Token.Kind.SPACE)
                .map(token -> token.text().stripTrailing())
                .toList();
    }
}
