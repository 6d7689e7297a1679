<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.windlass</groupId>
    <artifactId>windlass</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>windlass-distribution</artifactId>
  <description>The archive that ships.</description>

  <dependencies>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>windlass-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
