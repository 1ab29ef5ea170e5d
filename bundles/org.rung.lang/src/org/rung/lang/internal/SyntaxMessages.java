package org.rung.lang.internal;

import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Words syntax errors in the language's terms. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {}
