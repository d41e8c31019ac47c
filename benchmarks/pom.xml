<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tidemark</groupId>
    <artifactId>tidemark-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tidemark-benchmarks</artifactId>
  <packaging>pom</packaging>
  <description>Measures Tidemark beside Flink, Hazelcast Jet and DuckDB.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <!-- A module for each engine, so that none has another's libraries on its class path. -->
  <modules>
    <module>harness</module>
    <module>embedded</module>
    <module>dashboard</module>
    <module>kafka</module>
    <module>flink</module>
    <module>runner</module>
    <module>jet</module>
    <module>duckdb</module>
  </modules>
</project>
