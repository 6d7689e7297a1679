<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.windlass</groupId>
    <artifactId>windlass</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>windlass-testkit</artifactId>
  <description>Conformance tests that a plugin inherits, and aids for its own.</description>

  <dependencies>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>windlass-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>windlass-host</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
</project>
