<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.crclab.crclab</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>CRC Lab</name>
  <summary>Learn cyclic redundancy checks step by step</summary>
  <summary xml:lang="es">Aprende paso a paso los códigos de redundancia cíclica</summary>
  <summary xml:lang="pl">Poznaj cykliczne kody nadmiarowe krok po kroku</summary>
  <summary xml:lang="zh_CN">一步一步学习循环冗余校验</summary>
  <description>
    <p>CRC Lab animates the long division behind a cyclic redundancy check beside the shift register that does the same work. Students flip bits, practise by hand and have their mistakes explained. Teachers present lessons, and export pictures and worksheets.</p>
    <p xml:lang="es">CRC Lab anima la división que hay detrás de un código de redundancia cíclica junto al registro de desplazamiento que hace el mismo trabajo. Los estudiantes invierten bits, practican a mano y ven qué fallo han cometido. Los docentes proyectan lecciones y exportan figuras y hojas de ejercicios.</p>
    <p xml:lang="pl">CRC Lab animuje dzielenie pisemne, na którym opiera się cykliczny kod nadmiarowy, obok rejestru przesuwnego wykonującego tę samą pracę. Studenci przekłamują bity, ćwiczą ręcznie i dowiadują się, jaką popełnili pomyłkę. Prowadzący wyświetlają lekcje oraz eksportują rysunki i arkusze zadań.</p>
    <p xml:lang="zh_CN">CRC Lab 用动画并排演示循环冗余校验的竖式除法和完成同样工作的移位寄存器。学生可以翻转比特、动手练习，并得知自己错在哪里；教师可以放映课程，导出图片和练习卷。</p>
  </description>
  <launchable type="desktop-id">org.crclab.crclab.desktop</launchable>
  <provides>
    <binary>crclab</binary>
    <mediatype>application/x-crclab-lesson</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
