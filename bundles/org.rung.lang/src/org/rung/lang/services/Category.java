package org.rung.lang.services;

/** What a piece of text is, for its colour and its icon. */
public enum Category {
    KEYWORD,
    COMMENT,
    TEXT,
    NUMBER,
    UNIT,
    GROUP,
    PURPOSE,
    PARTY,
    MESSAGE,
    FIELD,
    VALUE,
    OPERATION,
    STATE,
    ITEM,
    VARIABLE,
    TEMPLATE
}
