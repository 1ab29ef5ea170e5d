package org.rung.lang.internal;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.DispatchingProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.rung.lang.internal.validation.AllChecks;
import org.rung.lang.internal.validation.RungValidator;

/** What Rung's language does differently from Xtext's defaults. */
public class RungRuntimeModule extends AbstractRungRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return RungScopeProvider.class;
    }

    @Override
    public Class<? extends ILinkingService> bindILinkingService() {
        return RungLinkingService.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return RungResource.class;
    }

    @Override
    public void configureRuntimeEncodingProvider(Binder binder) {
        binder.bind(IEncodingProvider.class)
                .annotatedWith(DispatchingProvider.Runtime.class)
                .toInstance(uri -> "UTF-8");
    }

    @Override
    @SingletonBinding(eager = true)
    public Class<? extends RungValidator> bindRungValidator() {
        return AllChecks.class;
    }

    /** The grammar already ensures what EMF's own checks test, and they speak in EMF's terms. */
    public void configureModelValidation(Binder binder) {
        binder.bindConstant()
                .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
                .to(false);
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return FlatNames.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return LinkingMessages.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }
}
