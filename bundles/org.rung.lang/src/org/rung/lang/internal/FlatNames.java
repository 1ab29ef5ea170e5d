package org.rung.lang.internal;

import org.eclipse.xtext.naming.IQualifiedNameConverter;

/** A dot is part of a name, as in the PICS item {@code R 1.1}; no name is qualified. */
public class FlatNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public String getDelimiter() {
        return "";
    }
}
