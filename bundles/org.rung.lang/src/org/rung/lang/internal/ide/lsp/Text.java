package org.rung.lang.internal.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rung.lang.Problem;
import org.rung.lang.internal.syntax.Lines;
import org.rung.lang.services.Colour;
import org.rung.lang.services.Completion;
import org.rung.lang.services.OutlineEntry;
import org.rung.lang.services.Span;

/** A document's text, which turns what the services say about it into the protocol's terms. */
record Text(String content, Lines lines) {
    Text(String content) {
        this(content, new Lines(content));
    }

    int offset(Position position) {
        return lines.offsetOf(Math.max(0, position.getLine()), Math.max(0, position.getCharacter()));
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    private Position position(int offset) {
        return new Position(lines.lineOf(offset), lines.columnOf(offset));
    }

    Diagnostic diagnostic(Problem problem) {
        return new Diagnostic(
                range(new Span(problem.offset(), problem.length())),
                problem.diagnostic().message(),
                problem.diagnostic().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "rung");
    }

    DocumentSymbol symbol(OutlineEntry entry) {
        return new DocumentSymbol(
                entry.name(),
                Kinds.of(entry.category()).symbol(),
                range(entry.whole()),
                range(entry.nameSpan()),
                entry.detail(),
                entry.children().stream().map(this::symbol).toList());
    }

    /** The line of a closing brace stays in view. */
    Optional<FoldingRange> fold(Span span) {
        int first = lines.lineOf(span.offset());
        int last = lines.lineOf(span.end() - 1) - (content.charAt(span.end() - 1) == '}' ? 1 : 0);
        return last > first ? Optional.of(new FoldingRange(first, last)) : Optional.empty();
    }

    CompletionItem item(Completion completion, int rank, boolean snippets) {
        CompletionItem item = new CompletionItem(completion.label());
        boolean snippet = snippets && !completion.blanks().isEmpty();
        item.setKind(Kinds.of(completion.category()).completion());
        item.setDetail(completion.detail());
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setInsertTextMode(InsertTextMode.AsIs);
        item.setTextEdit(Either.forLeft(
                new TextEdit(range(completion.replaced()), snippet ? snippet(completion) : completion.text())));
        return item;
    }

    private static String snippet(Completion completion) {
        StringBuilder text = new StringBuilder(completion.text());
        for (int i = completion.blanks().size(); i > 0; i--) {
            Span blank = completion.blanks().get(i - 1);
            text.insert(blank.end(), "}").insert(blank.offset(), "${" + i + ":");
        }
        return text.toString();
    }

    /** Each token is given relative to the one before, and none may cross the end of a line. */
    SemanticTokens tokens(List<Colour> colours) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Colour colour : colours) {
            int type = Kinds.TOKEN_TYPES.indexOf(Kinds.of(colour.category()).token());
            for (int start = colour.span().offset(); start < colour.span().end(); ) {
                Position here = position(start);
                int length = Math.min(colour.span().end(), lines.endOf(here.getLine())) - start;
                if (length > 0) {
                    int down = here.getLine() - last.getLine();
                    data.addAll(List.of(
                            down, here.getCharacter() - (down == 0 ? last.getCharacter() : 0), length, type, 0));
                    last = here;
                }
                start = lines.offsetOf(here.getLine() + 1, 0);
            }
        }
        return new SemanticTokens(data);
    }
}
