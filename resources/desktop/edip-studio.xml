<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-edip-source">
    <comment>eDIP macro source</comment>
    <comment xml:lang="de">eDIP-Makroquelltext</comment>
    <sub-class-of type="text/plain"/>
    <icon name="edip-studio"/>
    <glob pattern="*.kmc"/>
    <glob pattern="*.kmi"/>
  </mime-type>
  <mime-type type="application/x-edip-upload">
    <comment>eDIP upload file</comment>
    <comment xml:lang="de">eDIP-Upload-Datei</comment>
    <icon name="edip-studio"/>
    <glob pattern="*.df" weight="40"/>
    <glob pattern="*.eep" weight="40"/>
  </mime-type>
</mime-info>
