<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ridgeline">
    <comment>Ridgeline project</comment>
    <comment xml:lang="de">Ridgeline-Projekt</comment>
    <sub-class-of type="application/zip"/>
    <icon name="ridgeline"/>
    <glob pattern="*.ridge"/>
  </mime-type>
</mime-info>
