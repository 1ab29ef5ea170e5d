package org.rung.lang.internal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.rung.lang.internal.RungResource;
import org.rung.lang.internal.syntax.Token;
import org.rung.lang.services.Span;
import org.rung.model.query.Elements;

/**
 * A comment, a keyword or a value of the model, with its place in the parse tree. {@code MC 7} and {@code cause.value}
 * are one word each, and a keyword that serves as a name is an ID.
 */
public record Word(Token.Kind kind, String text, int offset, INode node) {
    static List<Word> all(RungResource file) {
        return file.getCache()
                .get(Word.class, file, () -> cut(file.getParseResult().getRootNode()));
    }

    private static List<Word> cut(INode root) {
        String source = root.getText();
        Map<Integer, Token> tokens =
                Token.all(source).stream().collect(Collectors.toMap(Token::offset, Function.identity()));
        List<Word> words = new ArrayList<>();
        int end = 0;
        for (ILeafNode leaf : root.getLeafNodes()) {
            Token token = tokens.get(leaf.getTotalOffset());
            if (token == null || token.offset() < end || token.kind() == Token.Kind.SPACE) {
                continue;
            }
            INode node = leaf;
            while (!leaf.isHidden() && leaf.getGrammarElement() != null && isValue(node.getParent())) {
                node = node.getParent();
            }
            end = node == leaf ? token.end() : Math.max(token.end(), node.getEndOffset());
            Token.Kind kind = node != leaf && token.kind() == Token.Kind.KEYWORD ? Token.Kind.ID : token.kind();
            words.add(new Word(kind, source.substring(token.offset(), end).stripTrailing(), token.offset(), node));
        }
        return words;
    }

    private static boolean isValue(INode node) {
        return node != null
                && (node.getGrammarElement() instanceof CrossReference
                        || node.getGrammarElement() instanceof RuleCall call
                                && GrammarUtil.isDatatypeRule(call.getRule()));
    }

    /** The word that gives a feature of an element its value. */
    static Optional<Word> of(EObject owner, String feature) {
        INode node = NodeModelUtils.findActualNodeFor(owner);
        return all((RungResource) owner.eResource()).stream()
                .filter(word -> word.offset >= node.getOffset() && word.offset < node.getEndOffset())
                .filter(word -> word.feature().equals(feature) && word.owner() == owner)
                .findFirst();
    }

    int end() {
        return offset + text.length();
    }

    Span span() {
        return new Span(offset, text.length());
    }

    boolean is(String keyword) {
        return kind == Token.Kind.KEYWORD && text.equals(keyword);
    }

    boolean isKeyword() {
        return kind == Token.Kind.KEYWORD && Character.isLetter(text.charAt(0));
    }

    /** The text without the carets that make names of keywords. */
    String name() {
        return text.replace("^", "");
    }

    /** Null in text that the parser skipped. */
    EObject owner() {
        return NodeModelUtils.findActualSemanticObjectFor(node);
    }

    /** The feature of the owner that the word is the value of; empty if none. */
    String feature() {
        Assignment assignment = kind == Token.Kind.COMMENT || node.getGrammarElement() == null
                ? null
                : GrammarUtil.containingAssignment(node.getGrammarElement());
        return assignment == null ? "" : assignment.getFeature();
    }

    /** The grammar's name for this kind of value, such as {@code MessageName}; empty for a keyword. */
    String rule() {
        EObject element = node.getGrammarElement() instanceof CrossReference reference
                ? reference.getTerminal()
                : node.getGrammarElement();
        return element instanceof RuleCall call ? call.getRule().getName() : "";
    }

    Optional<EReference> reference() {
        return node.getGrammarElement() instanceof CrossReference
                        && owner() != null
                        && owner().eClass().getEStructuralFeature(feature()) instanceof EReference reference
                ? Optional.of(reference)
                : Optional.empty();
    }

    /** What a reference leads to. */
    Optional<EObject> target() {
        return reference()
                .map(reference -> {
                    Object value = owner().eGet(reference);
                    if (value instanceof List<?> targets) {
                        int index = NodeModelUtils.findNodesForFeature(owner(), reference)
                                .indexOf(node);
                        return index >= 0 && index < targets.size() ? (EObject) targets.get(index) : null;
                    }
                    return (EObject) value;
                })
                .filter(Elements::exists);
    }
}
