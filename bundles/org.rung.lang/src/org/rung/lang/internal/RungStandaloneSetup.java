package org.rung.lang.internal;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.rung.model.RungPackage;

/** Sets the language up without the Equinox extension registry. */
public class RungStandaloneSetup extends RungStandaloneSetupGenerated {
    @Override
    public void register(Injector injector) {
        EPackage.Registry.INSTANCE.putIfAbsent(RungPackage.eNS_URI, RungPackage.eINSTANCE);
        super.register(injector);
    }
}
