<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.beatgraph</groupId>
  <artifactId>beatgraph-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <description>The versions of beatgraph's modules, and of nothing else.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>graph-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>graph-files</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>graph-test</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>nodes-time</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>nodes-audio</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>nodes-gfx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>viewer</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.beatgraph</groupId>
        <artifactId>runner</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- The plug-ins that run on this module too. An import does not take them. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
