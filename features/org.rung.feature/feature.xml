<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rung.feature" label="Rung" version="0.1.0.qualifier">
  <description>Conformance and interconnect testing of ISDN and SS7 signalling.</description>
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
</feature>
