<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-andana-scenario">
    <comment>Andana scenario</comment>
    <sub-class-of type="application/json"/>
    <icon name="andana"/>
    <glob pattern="*.andana"/>
  </mime-type>
  <mime-type type="application/x-andana-recording">
    <comment>Andana recording</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="andana"/>
    <glob pattern="*.andrun"/>
  </mime-type>
  <mime-type type="application/x-andana-pack">
    <comment>Andana study</comment>
    <sub-class-of type="application/zip"/>
    <icon name="andana"/>
    <glob pattern="*.andpack"/>
  </mime-type>
</mime-info>
