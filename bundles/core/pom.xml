<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.greedyfw</groupId>
    <artifactId>gfw-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>gfw-core</artifactId>
  <description>The greedy Frank-Wolfe loop, its stopping rules and its accelerated form</description>

  <dependencies>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-backend-cpu</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-objectives</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-oracle-product-spheres</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
