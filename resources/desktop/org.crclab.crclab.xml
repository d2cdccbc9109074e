<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-crclab-lesson">
    <comment>CRC Lab lesson</comment>
    <comment xml:lang="es">Lección de CRC Lab</comment>
    <comment xml:lang="pl">Lekcja CRC Lab</comment>
    <comment xml:lang="zh_CN">CRC Lab 课程</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.crclab.crclab"/>
    <glob pattern="*.crclab"/>
  </mime-type>
</mime-info>
