<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.qmediactl.qmediactl</id>
  <name>qmediactl</name>
  <summary>Inspect and edit Linux Media Controller graphs</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <developer_name>The qmediactl authors</developer_name>
  <description>
    <p>
      A node editor for people who bring up cameras and capture hardware on Linux. It shows the entities, pads and
      links of a media device, changes links and formats, says why a pipeline will not stream, and shows its frames.
    </p>
    <p>It works on local devices, on a board over ssh, and on pasted media-ctl output, and exports pictures for manuals.</p>
  </description>
  <launchable type="desktop-id">qmediactl.desktop</launchable>
  <provides>
    <binary>qmediactl</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2026-12-21"/>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
