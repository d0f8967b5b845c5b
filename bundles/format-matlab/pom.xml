<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.greedyfw</groupId>
    <artifactId>gfw-bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>gfw-format-matlab</artifactId>
  <description>Matrices in MATLAB's files</description>

  <dependencies>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
      <version>0.5.15</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.greedyfw</groupId>
      <artifactId>gfw-io</artifactId>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A damaged size is then refused, where a large heap would first be filled with zeros. -->
          <argLine>-Xmx256m</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
