<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder that the PEAR plug-in packs, with Madi's own jar. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>pear</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>descriptors</directory>
      <outputDirectory>desc</outputDirectory>
    </fileSet>
    <fileSet>
      <outputDirectory>doc</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>docs/engines.md</include>
        <include>docs/type-system.md</include>
        <include>models/*.md</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <!-- The host brings UIMA and logging. -->
        <exclude>org.apache.uima:uimaj-core</exclude>
        <exclude>org.slf4j:*</exclude>
        <!-- Only the command line uses these. -->
        <exclude>org.apache.uima:uimaj-io-json</exclude>
        <exclude>com.fasterxml.jackson.core:*</exclude>
        <exclude>info.picocli:*</exclude>
        <exclude>org.apache.commons:commons-csv</exclude>
        <exclude>org.jsoup:*</exclude>
        <!-- spring-jcl has the same classes, and complains on standard output if these come first. -->
        <exclude>commons-logging:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
