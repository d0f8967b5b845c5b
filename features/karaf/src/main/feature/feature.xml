<?xml version="1.0" encoding="UTF-8"?>
<features name="gfw-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <!-- The build adds a feature for each POM under features/ that has none here. -->
  <feature name="gfw-shell" version="${project.version}" description="The command gfw in Karaf's console">
    <feature version="${project.version}">gfw-cli</feature>
    <feature>shell</feature>
    <bundle>mvn:org.greedyfw/gfw-karaf/${project.version}</bundle>
  </feature>
</features>
