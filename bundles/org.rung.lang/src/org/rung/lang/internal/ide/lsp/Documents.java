package org.rung.lang.internal.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.rung.lang.services.Completion;
import org.rung.lang.services.Edit;
import org.rung.lang.services.LanguageServices;
import org.rung.lang.services.Place;
import org.rung.lang.services.Span;
import org.rung.lang.services.TextServices;

/** Answers the protocol's requests about documents. */
final class Documents implements TextDocumentService {
    private interface Question<T> {
        T ask(LanguageServices services, Path file, Text text);
    }

    private final Workspace workspace;
    private volatile boolean snippets;

    Documents(Workspace workspace) {
        this.workspace = workspace;
    }

    void useSnippets(boolean supported) {
        snippets = supported;
    }

    private <T> CompletableFuture<T> about(TextDocumentIdentifier document, Question<T> question) {
        Path file = Workspace.fileOf(document.getUri());
        return workspace.ask(services -> question.ask(services, file, workspace.text(file)));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        workspace.change(
                params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        params.getContentChanges()
                .forEach(whole -> workspace.change(params.getTextDocument().getUri(), whole.getText()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        workspace.change(params.getTextDocument().getUri(), null);
    }

    /** The file may be new, and not every client reports that. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        workspace.rescan();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return about(params.getTextDocument(), (services, file, text) -> {
            List<Completion> found = services.completions(file, text.offset(params.getPosition()));
            return Either.forLeft(IntStream.range(0, found.size())
                    .mapToObj(rank -> text.item(found.get(rank), rank, snippets))
                    .toList());
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return about(
                params.getTextDocument(),
                (services, file, text) -> services.hover(file, text.offset(params.getPosition()))
                        .map(hover -> new Hover(
                                new MarkupContent(
                                        MarkupKind.PLAINTEXT,
                                        (hover.heading() + "\n" + String.join("\n", hover.details())).strip()),
                                text.range(hover.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return about(
                params.getTextDocument(),
                (services, file, text) ->
                        Either.forLeft(locations(services.definitions(file, text.offset(params.getPosition())))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return about(params.getTextDocument(), (services, file, text) -> {
            int offset = text.offset(params.getPosition());
            List<Place> places = new ArrayList<>(services.references(file, offset));
            if (!params.getContext().isIncludeDeclaration()) {
                places.removeAll(services.definitions(file, offset));
            }
            return locations(places);
        });
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return about(
                params.getTextDocument(),
                (services, file, text) -> services.nameAt(file, text.offset(params.getPosition()))
                        .map(name -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                                text.range(name)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return about(
                params.getTextDocument(),
                (services, file, text) ->
                        changes(services.rename(file, text.offset(params.getPosition()), params.getNewName())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return about(
                params.getTextDocument(),
                (services, file, text) -> services.problems(file).stream()
                        .filter(problem -> problem.offset()
                                        <= text.offset(params.getRange().getEnd())
                                && text.offset(params.getRange().getStart()) <= problem.offset() + problem.length())
                        .flatMap(problem -> services.fixes(file, problem).stream()
                                .map(fix -> {
                                    CodeAction action = new CodeAction(fix.title());
                                    action.setKind(CodeActionKind.QuickFix);
                                    action.setDiagnostics(List.of(text.diagnostic(problem)));
                                    action.setEdit(changes(fix.edits()));
                                    return Either.<Command, CodeAction>forRight(action);
                                }))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return about(
                params.getTextDocument(),
                (services, file, text) -> TextServices.outline(text.content()).stream()
                        .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(text.symbol(entry)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return about(
                params.getTextDocument(),
                (services, file, text) -> TextServices.folds(text.content()).stream()
                        .flatMap(span -> text.fold(span).stream())
                        .distinct()
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return about(params.getTextDocument(), (services, file, text) -> {
            String formatted = TextServices.format(text.content());
            return formatted.equals(text.content())
                    ? List.of()
                    : List.of(new TextEdit(text.range(new Span(0, text.content().length())), formatted));
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return about(
                params.getTextDocument(), (services, file, text) -> text.tokens(TextServices.colours(text.content())));
    }

    private List<Location> locations(List<Place> places) {
        return places.stream()
                .map(place -> new Location(workspace.uriOf(place.file()), range(place)))
                .toList();
    }

    private WorkspaceEdit changes(List<Edit> edits) {
        return new WorkspaceEdit(edits.stream()
                .collect(Collectors.groupingBy(
                        edit -> workspace.uriOf(edit.place().file()),
                        Collectors.mapping(
                                edit -> new TextEdit(range(edit.place()), edit.text()), Collectors.toList()))));
    }

    private static Range range(Place place) {
        return new Range(
                new Position(place.line(), place.column()),
                new Position(place.line(), place.column() + place.length()));
    }
}
