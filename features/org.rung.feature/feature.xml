<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rung.feature" label="Rung" version="0.1.0.qualifier">
  <plugin id="org.rung.core" version="0.0.0"/>
  <plugin id="org.rung.model" version="0.0.0"/>
  <plugin id="org.rung.protocol" version="0.0.0"/>
  <plugin id="org.rung.trace" version="0.0.0"/>
  <plugin id="org.rung.link" version="0.0.0"/>
  <plugin id="org.rung.engine" version="0.0.0"/>
  <plugin id="org.rung.sim" version="0.0.0"/>
  <plugin id="org.rung.lang" version="0.0.0"/>
  <plugin id="org.rung.report" version="0.0.0"/>
  <plugin id="org.rung.app" version="0.0.0"/>
  <plugin id="org.rung.cli" version="0.0.0"/>
  <plugin id="org.rung.ui" version="0.0.0"/>
  <plugin id="org.eclipse.ui.ide.application" version="0.0.0"/>
  <plugin id="org.eclipse.ui.navigator.resources" version="0.0.0"/>
  <plugin id="org.eclipse.ui.forms" version="0.0.0"/>
  <plugin id="org.eclipse.ui.console" version="0.0.0"/>
  <plugin id="org.eclipse.debug.ui" version="0.0.0"/>
  <plugin id="org.eclipse.ltk.ui.refactoring" version="0.0.0"/>
  <plugin id="org.eclipse.compare" version="0.0.0"/>
  <plugin id="org.eclipse.search" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.ui.views.log" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
