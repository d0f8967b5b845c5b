<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.greedyfw</groupId>
    <artifactId>gfw-features</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>gfw-feature-cli</artifactId>
  <packaging>pom</packaging>
  <description>The command line, with the file formats, generators and experiments</description>

  <dependencies>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-feature-core</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-oracle-product-spheres</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
