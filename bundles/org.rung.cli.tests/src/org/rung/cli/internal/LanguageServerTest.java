package org.rung.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LanguageServerTest {
    private static final String COMMON =
            "part Common {\r\n  protocol isup\r\n  party A \"N\u00e4r\"\r\n  party B\r\n}\r\n";
    private static final String SUITE = """
            import "common.rung"
            suite S {
              uses Common
              purpose P_1 "Reset" {
                A -> B  RSC
                B -> A  RLC
              }
            }
            """;

    @TempDir
    private Path folder;

    private Path common;
    private Path suite;
    private LspClient client;
    private JsonElement capabilities;

    @BeforeEach
    void openTheSuite() throws IOException {
        common = Cli.write(folder.resolve("my lab/common.rung"), COMMON);
        suite = Cli.write(folder.resolve("my lab/suite.rung"), SUITE);
        client = new LspClient();
        capabilities = client.ask(
                "initialize",
                "{rootUri:'%s',capabilities:{textDocument:{completion:{completionItem:{snippetSupport:true}}}}}"
                        .formatted(folder.toUri()));
        client.tell("initialized", "{}");
        open(suite, SUITE);
    }

    @AfterEach
    void hangUp() throws IOException {
        client.end();
    }

    @Test
    void marksAnErrorAsItIsTypedAndFixesIt() throws IOException {
        open(suite, SUITE.replace("RLC", "RLCC"));
        JsonElement diagnostics = client.diagnostics(suite, 1);
        holds(diagnostics, range(5, 12, 16), "severity:1");
        assertTrue(diagnostics.toString().contains("did you mean 'RLC'?"));
        holds(
                about("codeAction", range(5, 13, 13) + ",context:{diagnostics:[]}"),
                "kind:'quickfix'",
                "'%s':[{%s,newText:'RLC'}]".formatted(suite.toUri(), range(5, 12, 16)));
    }

    @Test
    void marksAClosedFileWhenOneThatItImportsChanges() throws IOException {
        client.tell("textDocument/didClose", "{" + document(suite) + "}");
        open(common, COMMON);
        client.change(common, COMMON.replace("party B", "party C"));
        holds(client.diagnostics(suite, 2), range(4, 9, 10), range(5, 4, 5));
        client.tell("textDocument/didClose", "{" + document(common) + "}");
        assertEquals(json("[]"), client.diagnostics(suite, 0));
    }

    @Test
    void checksFilesThatAppearAndForgetsThoseThatGo() throws IOException {
        Path bed = Cli.write(folder.resolve("bed.rung"), "bed Lab {");
        client.tell("workspace/didChangeWatchedFiles", "{changes:[]}");
        holds(client.diagnostics(bed, 1), range(0, 8, 9));
        Files.delete(bed);
        client.tell("workspace/didChangeWatchedFiles", "{changes:[]}");
        assertEquals(json("[]"), client.diagnostics(bed, 0));
    }

    @Test
    void completes() throws IOException {
        holds(about("completion", position(5, 14)), "label:'RLC'", range(5, 12, 14) + ",newText:'RLC'");
        String templates = about("completion", position(7, 0)).toString();
        assertTrue(templates.contains("purpose ${1:P_2}"), templates);
    }

    @Test
    void hovers() throws IOException {
        holds(about("hover", position(4, 4)), "value:'A: N\u00e4r'", range(4, 4, 5));
    }

    @Test
    void goesToTheDefinition() throws IOException {
        assertEquals(
                json("[{uri:'%s',%s}]".formatted(common.toUri(), range(3, 8, 9))), about("definition", position(4, 9)));
    }

    @Test
    void findsReferences() throws IOException {
        assertEquals(
                json("[{uri:'%1$s',%2$s},{uri:'%1$s',%3$s}]".formatted(suite.toUri(), range(4, 9, 10), range(5, 4, 5))),
                about("references", position(4, 9) + ",context:{includeDeclaration:false}"));
    }

    @Test
    void renames() throws IOException {
        holds(about("prepareRename", position(2, 9)), "start:{line:2,character:7},end:{line:2,character:13}");
        holds(
                about("rename", position(2, 9) + ",newName:'Base'"),
                "'%s':[{%s,newText:'Base'}]".formatted(common.toUri(), range(0, 5, 11)),
                "'%s':[{%s,newText:'Base'}]".formatted(suite.toUri(), range(2, 7, 13)));
        holds(about("rename", position(4, 9) + ",newName:'A'"), "code:-32803");
    }

    @Test
    void outlinesAndFolds() throws IOException {
        holds(about("documentSymbol"), "name:'S'", "name:'P_1'", "detail:'Reset'");
        assertEquals(json("[{startLine:1,endLine:6},{startLine:3,endLine:5}]"), about("foldingRange"));
    }

    @Test
    void formats() throws IOException {
        open(suite, SUITE.replace("  uses", "uses"));
        holds(about("formatting", "options:{tabSize:2,insertSpaces:true}"), "newText:" + new JsonPrimitive(SUITE));
    }

    @Test
    void coloursLineByLine() throws IOException {
        holds(
                capabilities,
                "legend:{tokenTypes:['keyword','comment','string','number','namespace','method','class','macro',"
                        + "'property','enumMember','function','type','enum','variable'],tokenModifiers:[]}");
        open(suite, "/* a\r\n b */ suite S {}");
        assertEquals(json("{data:[0,0,4,1,0, 1,0,5,1,0, 0,6,5,0,0, 0,6,1,4,0]}"), about("semanticTokens/full"));
    }

    @Test
    void endsInOrderOnlyAfterAShutdown() throws IOException {
        assertFalse(new LspClient().end());
        assertTrue(client.ask("shutdown", "null").isJsonNull());
        client.tell("exit", "null");
        assertTrue(client.end());
    }

    private void open(Path file, String text) throws IOException {
        client.tell(
                "textDocument/didOpen",
                "{textDocument:{uri:'%s',languageId:'rung',version:1,text:%s}}"
                        .formatted(file.toUri(), new JsonPrimitive(text)));
    }

    private JsonElement about(String service, String... members) throws IOException {
        return client.ask(
                "textDocument/" + service,
                Stream.concat(Stream.of(document(suite)), Stream.of(members))
                        .collect(Collectors.joining(",", "{", "}")));
    }

    private static String document(Path file) {
        return "textDocument:{uri:'" + file.toUri() + "',version:1}";
    }

    private static String position(int line, int column) {
        return "position:{line:%d,character:%d}".formatted(line, column);
    }

    private static String range(int line, int from, int to) {
        return "range:{start:{line:%1$d,character:%2$d},end:{line:%1$d,character:%3$d}}".formatted(line, from, to);
    }

    private static JsonElement json(String lenient) {
        return JsonParser.parseString(lenient);
    }

    /** Each text is a run of members that must stand somewhere in the answer. */
    private static void holds(JsonElement answer, String... members) {
        for (String each : members) {
            String strict = json("{" + each + "}").toString();
            assertTrue(
                    answer.toString().contains(strict.substring(1, strict.length() - 1)), () -> each + " in " + answer);
        }
    }
}
