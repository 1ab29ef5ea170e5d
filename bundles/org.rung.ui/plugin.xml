<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The product -->
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Rung" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Rung"/>
      <property name="aboutText" value="Rung: conformance and interconnect testing of ISDN and SS7 signalling"/>
      <property name="windowImages" value="icons/rung.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rung.ui.internal.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rung.ui.perspective" name="Rung" icon="icons/ladder.svg" class="org.rung.ui.internal.RungPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.rung.ui" name="Rung"/>
    <view id="org.rung.ui.welcome" name="Welcome" category="org.rung.ui" icon="icons/party.svg"
        class="org.rung.ui.internal.WelcomeView"/>
    <view id="org.rung.ui.suites" name="Suites" category="org.rung.ui" icon="icons/suite.svg"
        class="org.rung.ui.internal.explorer.ExplorerView"/>
    <view id="org.rung.ui.runs" name="Runs" category="org.rung.ui" icon="icons/run.svg"
        class="org.rung.ui.internal.explorer.RunsView"/>
    <view id="org.rung.ui.ladder" name="Ladder" category="org.rung.ui" icon="icons/ladder.svg"
        class="org.rung.ui.internal.ladder.LadderView"/>
    <view id="org.rung.ui.preview" name="Preview" category="org.rung.ui" icon="icons/purpose.svg"
        class="org.rung.ui.internal.editor.PreviewView"/>
    <view id="org.rung.ui.links" name="Links" category="org.rung.ui" icon="icons/capture.svg"
        class="org.rung.ui.internal.run.LinksView"/>
  </extension>

  <!-- Files and validation -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.rung.ui.source" name="Rung source" base-type="org.eclipse.core.runtime.text" file-extensions="rung"
        describer="org.rung.ui.internal.workspace.SourceDescriber"/>
    <content-type id="org.rung.ui.statement" name="PICS statement" base-type="org.rung.ui.source"
        describer="org.rung.ui.internal.workspace.StatementDescriber"/>
    <content-type id="org.rung.ui.dictionary" name="Rung dictionary" base-type="org.eclipse.core.runtime.text"
        file-extensions="dict"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.rung.ui.source" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editor id="org.rung.ui.statement" name="PICS Form" icon="icons/pics.svg" default="true"
        class="org.rung.ui.internal.pics.StatementEditor">
      <contentTypeBinding contentTypeId="org.rung.ui.statement"/>
    </editor>
    <editor id="org.rung.ui.capture" name="Ladder" icon="icons/capture.svg" extensions="pcap,pcapng,cap" default="true"
        launcher="org.rung.ui.internal.ladder.Recordings"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Rung validation">
    <builder hasNature="true"><run class="org.rung.ui.internal.workspace.RungBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="nature" name="Rung">
    <runtime><run class="org.rung.ui.internal.workspace.RungNature"/></runtime>
    <builder id="org.rung.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Rung problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="review" name="Rung review">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.rung.ui.source" class="org.rung.ui.internal.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconcilingStrategy contentType="org.rung.ui.source" class="org.rung.ui.internal.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.rung.ui.source" class="org.rung.ui.internal.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.rung.ui.source" class="org.rung.ui.internal.editor.Indentation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.rung.ui.source" class="org.rung.ui.internal.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.rung.ui.hover" contentType="org.rung.ui.source" class="org.rung.ui.internal.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.rung.ui.source" icon="icons/suite.svg"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.rung.ui.definitions" name="Rung declarations" activate="true"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.rung.ui.internal.editor.Definitions"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.rung.ui.problem" class="org.rung.ui.internal.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.rung.ui.internal.editor.Outlines">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.rung.ui.references" searchResultClass="org.rung.ui.internal.editor.References$Found"
        class="org.rung.ui.internal.editor.ReferencesPage"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.rung.ui.inSource">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IFile">
          <test property="org.eclipse.core.resources.extension" value="rung"/>
        </adapt>
      </with>
    </definition>
  </extension>

  <!-- Running -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.rung.ui.run" name="Rung Suite" modes="run" delegate="org.rung.ui.internal.run.RunDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.rung.ui.runImage" configTypeID="org.rung.ui.run" icon="icons/ladder.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.rung.ui.runTabs" type="org.rung.ui.run" class="org.rung.ui.internal.run.RunTabs"
        description="Runs a suite or a campaign, on the simulator or on a bed."/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.rung.ui" name="Rung"/>
    <command id="org.rung.ui.runSelection" name="Run" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.runSuite" name="Run the Whole Suite" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.runFailed" name="Run the Failed Purposes" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.runAgain" name="Run Again" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.configure" name="Run Configurations…" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.openCapture" name="Open Capture…" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.openRun" name="Open Run…" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.exportDocument" name="Export a Document…" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.exportReport" name="Export a Report…" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.RunCommands"/>
    <command id="org.rung.ui.stop" name="Stop" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.run.StopCommand"/>
    <command id="org.rung.ui.rename" name="Rename…" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.editor.EditorCommands"/>
    <command id="org.rung.ui.format" name="Format" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.editor.EditorCommands"/>
    <command id="org.rung.ui.comment" name="Toggle Comment" categoryId="org.rung.ui"
        defaultHandler="org.rung.ui.internal.editor.EditorCommands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.rung.ui.internal.editor.EditorCommands">
      <activeWhen><reference definitionId="org.rung.ui.inSource"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.rung.ui.runSelection" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rung.ui.runSuite" sequence="M1+M3+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rung.ui.runAgain" sequence="M1+M3+A" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rung.ui.stop" sequence="M1+M3+S" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rung.ui.rename" sequence="M2+M3+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key commandId="org.rung.ui.format" sequence="M1+M2+F" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key commandId="org.rung.ui.comment" sequence="M1+/" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.rung.ui.runSelection" icon="icons/run.svg"/>
    <image commandId="org.rung.ui.runSuite" icon="icons/suite.svg"/>
    <image commandId="org.rung.ui.runFailed" icon="icons/run-failed.svg"/>
    <image commandId="org.rung.ui.configure" icon="icons/settings.svg"/>
    <image commandId="org.rung.ui.openCapture" icon="icons/capture.svg"/>
    <image commandId="org.rung.ui.openRun" icon="icons/ladder.svg"/>
    <image commandId="org.rung.ui.runAgain" icon="icons/run.svg"/>
    <image commandId="org.rung.ui.stop" icon="icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.rung.ui.menu" label="Test" mnemonic="T">
        <command commandId="org.rung.ui.runSelection"/>
        <command commandId="org.rung.ui.runSuite"/>
        <command commandId="org.rung.ui.runFailed"/>
        <command commandId="org.rung.ui.runAgain"/>
        <command commandId="org.rung.ui.stop"/>
        <command commandId="org.rung.ui.configure"/>
        <separator name="recordings" visible="true"/>
        <command commandId="org.rung.ui.openRun"/>
        <command commandId="org.rung.ui.openCapture"/>
        <separator name="documents" visible="true"/>
        <command commandId="org.rung.ui.exportDocument" icon="icons/export.svg"/>
        <command commandId="org.rung.ui.exportReport" icon="icons/export.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=org.eclipse.ui.workbench.file">
      <toolbar id="org.rung.ui.toolbar" label="Test">
        <command commandId="org.rung.ui.runSelection" mode="FORCE_TEXT" tooltip="Run what is selected, or at the caret"/>
        <command commandId="org.rung.ui.stop"/>
        <command commandId="org.rung.ui.configure"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.rung.ui.runSelection">
        <visibleWhen><reference definitionId="org.rung.ui.inSource"/></visibleWhen>
      </command>
      <command commandId="org.rung.ui.rename">
        <visibleWhen><reference definitionId="org.rung.ui.inSource"/></visibleWhen>
      </command>
      <command commandId="org.rung.ui.format">
        <visibleWhen><reference definitionId="org.rung.ui.inSource"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.rung.ui" name="Rung"/>
    <wizard id="org.rung.ui.newProject" name="Rung Project" category="org.rung.ui" icon="icons/suite.svg" project="true"
        class="org.rung.ui.internal.wizards.NewProjectWizard"/>
    <wizard id="org.rung.ui.shippedSuites" name="Shipped Suites" category="org.rung.ui" icon="icons/campaign.svg" project="true"
        class="org.rung.ui.internal.wizards.ShippedSuitesWizard"/>
    <wizard id="org.rung.ui.newStatement" name="PICS Statement" category="org.rung.ui" icon="icons/pics.svg"
        class="org.rung.ui.internal.wizards.NewStatementWizard"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.rung.ui" name="Rung"/>
    <wizard id="org.rung.ui.import" name="TSS&amp;TP Document" category="org.rung.ui" icon="icons/purpose.svg"
        class="org.rung.ui.internal.wizards.ImportWizard"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.rung.ui" name="Rung"/>
    <wizard id="org.rung.ui.document" name="TSS&amp;TP, PICS or PIXIT" category="org.rung.ui" icon="icons/export.svg"
        class="org.rung.ui.internal.wizards.DocumentWizard"/>
    <wizard id="org.rung.ui.report" name="Test Report or Trace Pack" category="org.rung.ui" icon="icons/export.svg"
        class="org.rung.ui.internal.wizards.ReportWizard"/>
  </extension>
</plugin>
