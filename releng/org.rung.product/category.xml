<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.rung.feature"><category name="rung"/></feature>
  <category-def name="rung" label="Rung"/>
</site>
