<?xml version="1.0" encoding="UTF-8"?>
<!-- The id must be a reversed domain, and Pugmark has none. The German and Chinese texts are model-translated. -->
<component type="desktop-application">
  <id>invalid.pugmark.Pugmark</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Pugmark</name>
  <summary>Find the poses of animals in videos</summary>
  <summary xml:lang="de">Posen von Tieren in Videos finden</summary>
  <summary xml:lang="zh_CN">在视频中识别动物的姿态</summary>
  <description>
    <p>
      Pugmark tracks the body parts of animals in videos, on an ordinary computer and without Python. A model of mice
      seen from above is included, so it works offline at once.
    </p>
    <ul>
      <li>Correct a few frames, fine-tune the model, and see whether it helped</li>
      <li>Make ethograms, gait tables and figures</li>
      <li>Calibrate several cameras and get poses in 3D</li>
      <li>Read and write the files of DeepLabCut and SLEAP</li>
    </ul>
  </description>
  <launchable type="desktop-id">pugmark.desktop</launchable>
  <provides>
    <binary>pugmark</binary>
    <mediatype>application/x-pugmark</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
