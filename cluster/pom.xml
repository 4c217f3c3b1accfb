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

  <artifactId>cluster</artifactId>
  <description>Splits a render into parts, and has Apache Spark draw them.</description>

  <properties>
    <module.name>org.beatgraph.cluster</module.name>
    <spark.version>4.3.0</spark.version>
    <!-- Gets Spark's jars, beatgraph as one jar, and the script that starts a master or a worker. -->
    <spark.folder>${project.build.directory}/spark</spark.folder>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.beatgraph</groupId>
      <artifactId>runner</artifactId>
      <exclusions>
        <!-- Spark brings these. -->
        <exclusion><groupId>com.google.guava</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.slf4j</groupId><artifactId>*</artifactId></exclusion>
        <!-- Only the viewer needs these. -->
        <exclusion><groupId>io.projectreactor.netty</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.eclipse.elk</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.eclipse.xtext</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.webjars.npm</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${spark.folder}/beatgraph-cluster.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/INDEX.LIST</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>beatgraph.runner.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputDirectory>${spark.folder}/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>scripts</id>
            <phase>package</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <resources><resource><directory>src/spark</directory></resource></resources>
              <outputDirectory>${spark.folder}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests named *IT run what was packaged, as processes. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <systemPropertyVariables>
            <beatgraph.root>${maven.multiModuleProjectDirectory}</beatgraph.root>
            <spark.folder>${spark.folder}</spark.folder>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>jqwik.database=${build.folder}/jqwik-database</configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals><goal>integration-test</goal><goal>verify</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
