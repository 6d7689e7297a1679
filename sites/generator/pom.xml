<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.windlass</groupId>
    <artifactId>windlass</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>windlass-demo-generator</artifactId>
  <description>Makes the synthetic site in sites/demo, and its true yield. Shares no code with the engine.</description>

  <properties>
    <!-- The tests hold twenty years of weather, which a small young generation would copy again and again. -->
    <argLine>-XX:+UseSerialGC -Xms1g -Xmx1g</argLine>
  </properties>
</project>
