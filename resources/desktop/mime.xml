<?xml version="1.0" encoding="UTF-8"?>
<!-- The German and Chinese texts are model-translated. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pugmark">
    <comment>Pugmark project</comment>
    <comment xml:lang="de">Pugmark-Projekt</comment>
    <comment xml:lang="zh_CN">Pugmark 项目</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="pugmark"/>
    <glob pattern="*.pugmark"/>
    <magic priority="80">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="PugM"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
