<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.greedyfw</groupId>
    <artifactId>gfw</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>gfw-features</artifactId>
  <packaging>pom</packaging>
  <description>Which bundles belong together</description>

  <modules>
    <module>core</module>
    <module>maxcut</module>
    <module>spca</module>
    <module>solve</module>
    <module>recovery</module>
    <module>sync</module>
    <module>problems</module>
    <module>cuda</module>
    <module>cli</module>
    <module>shell</module>
    <module>repository</module>
    <module>karaf</module>
  </modules>
</project>
