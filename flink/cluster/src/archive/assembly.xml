<?xml version="1.0" encoding="UTF-8"?>
<!-- Unpacks into the folder of the command's archive. It is several times as large, and few need it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>flink</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>tidemark-${project.version}</baseDirectory>

  <files>
    <file>
      <source>${project.build.directory}/THIRD-PARTY.txt</source>
      <destName>THIRD-PARTY-FLINK.txt</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/archive/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <scope>runtime</scope>
      <outputDirectory>lib/flink</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- The command has these. -->
      <excludes>
        <exclude>dev.tidemark:tidemark-api</exclude>
        <exclude>dev.tidemark:tidemark-time</exclude>
        <exclude>*:lz4-java</exclude>
        <exclude>*:snappy-java</exclude>
        <exclude>org.jspecify:jspecify</exclude>
        <exclude>org.objenesis:objenesis</exclude>
        <exclude>org.slf4j:slf4j-api</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
