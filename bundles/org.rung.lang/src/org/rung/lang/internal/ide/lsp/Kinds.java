package org.rung.lang.internal.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SymbolKind;
import org.rung.lang.services.Category;

/** The protocol's nearest standard kinds for a category, so that every editor's theme has a colour and an icon for it. */
record Kinds(String token, CompletionItemKind completion, SymbolKind symbol) {
    static final List<String> TOKEN_TYPES = Stream.of(Category.values())
            .map(category -> of(category).token())
            .distinct()
            .toList();

    static Kinds of(Category category) {
        return switch (category) {
            case KEYWORD -> new Kinds(SemanticTokenTypes.Keyword, CompletionItemKind.Keyword, SymbolKind.Key);
            case COMMENT -> new Kinds(SemanticTokenTypes.Comment, CompletionItemKind.Text, SymbolKind.String);
            case TEXT -> new Kinds(SemanticTokenTypes.String, CompletionItemKind.Text, SymbolKind.String);
            case NUMBER -> new Kinds(SemanticTokenTypes.Number, CompletionItemKind.Value, SymbolKind.Number);
            case UNIT -> new Kinds(SemanticTokenTypes.Namespace, CompletionItemKind.Module, SymbolKind.Module);
            case GROUP -> new Kinds(SemanticTokenTypes.Namespace, CompletionItemKind.Folder, SymbolKind.Namespace);
            case PURPOSE -> new Kinds(SemanticTokenTypes.Method, CompletionItemKind.Method, SymbolKind.Method);
            case PARTY -> new Kinds(SemanticTokenTypes.Class, CompletionItemKind.Class, SymbolKind.Object);
            case MESSAGE -> new Kinds(SemanticTokenTypes.Macro, CompletionItemKind.Event, SymbolKind.Event);
            case FIELD -> new Kinds(SemanticTokenTypes.Property, CompletionItemKind.Field, SymbolKind.Field);
            case VALUE ->
                new Kinds(SemanticTokenTypes.EnumMember, CompletionItemKind.EnumMember, SymbolKind.EnumMember);
            case OPERATION -> new Kinds(SemanticTokenTypes.Function, CompletionItemKind.Function, SymbolKind.Function);
            case STATE -> new Kinds(SemanticTokenTypes.Type, CompletionItemKind.Struct, SymbolKind.Struct);
            case ITEM -> new Kinds(SemanticTokenTypes.Enum, CompletionItemKind.Constant, SymbolKind.Constant);
            case VARIABLE -> new Kinds(SemanticTokenTypes.Variable, CompletionItemKind.Variable, SymbolKind.Variable);
            case TEMPLATE -> new Kinds(SemanticTokenTypes.Keyword, CompletionItemKind.Snippet, SymbolKind.Key);
        };
    }
}
