<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.windlass</groupId>
    <artifactId>windlass</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>windlass-headless</artifactId>
  <description>Result folders, studies, batches, and the audit of results.</description>

  <dependencies>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>windlass-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>windlass-report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
