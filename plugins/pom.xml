<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.windlass</groupId>
    <artifactId>windlass</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>windlass-plugins</artifactId>
  <description>What the plugins that come with Windlass have in common.</description>
  <groupId>org.windlass.plugins</groupId>
  <packaging>pom</packaging>

  <modules>
    <module>text-formats</module>
    <module>quality</module>
    <module>profile</module>
    <module>mcp</module>
    <module>terrain</module>
    <module>flat-flow</module>
    <module>air-density</module>
    <module>wakes</module>
    <module>losses</module>
    <module>uncertainty</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>windlass-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.windlass</groupId>
      <artifactId>windlass-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <!-- Else an unchanged jar, with its libraries already inside, would be shaded again. -->
            <forceCreation>true</forceCreation>
            <archive>
              <manifestEntries>
                <Plugin-Id>${project.artifactId}</Plugin-Id>
                <Plugin-Version>${project.version}</Plugin-Version>
                <Plugin-Requires>&gt;=${project.version}</Plugin-Requires>
                <Plugin-Description>${project.description}</Plugin-Description>
                <Plugin-License>Apache-2.0</Plugin-License>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
        <!-- A plugin sees only the API and the JDK, so it carries its libraries in its own jar. -->
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <executions>
            <execution>
              <goals>
                <goal>shade</goal>
              </goals>
              <configuration>
                <createDependencyReducedPom>false</createDependencyReducedPom>
                <filters>
                  <filter>
                    <artifact>*:*</artifact>
                    <excludes>
                      <exclude>META-INF/maven/**</exclude>
                      <exclude>**/module-info.class</exclude>
                    </excludes>
                  </filter>
                </filters>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
