package org.rung.lang.internal.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.rung.lang.internal.RungRuntimeModule;
import org.rung.lang.internal.RungStandaloneSetup;

/** Sets the language up with Xtext's editor services. */
public class RungIdeSetup extends RungStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new RungRuntimeModule(), new RungIdeModule()));
    }
}
