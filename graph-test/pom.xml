<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.beatgraph</groupId>
    <artifactId>beatgraph-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>graph-test</artifactId>
  <description>Tests nodes and graphs in virtual time.</description>

  <properties>
    <module.name>org.beatgraph.test</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.beatgraph</groupId>
      <artifactId>graph-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.beatgraph</groupId>
      <artifactId>graph-files</artifactId>
    </dependency>
    <dependency>
      <groupId>io.projectreactor</groupId>
      <artifactId>reactor-test</artifactId>
    </dependency>
  </dependencies>
</project>
