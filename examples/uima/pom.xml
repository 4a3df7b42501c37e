<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own that uses an installed Madi; see docs/install.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.madinlp.examples</groupId>
  <artifactId>madi-uima-examples</artifactId>
  <version>0.1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <dkpro.version>2.5.0</dkpro.version>
  </properties>

  <!-- One version for all of DKPro, Madi's share of it included. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.dkpro.core</groupId>
        <artifactId>dkpro-core-api-segmentation-asl</artifactId>
        <version>${dkpro.version}</version>
      </dependency>
      <dependency>
        <groupId>org.dkpro.core</groupId>
        <artifactId>dkpro-core-api-lexmorph-asl</artifactId>
        <version>${dkpro.version}</version>
      </dependency>
      <dependency>
        <groupId>org.dkpro.core</groupId>
        <artifactId>dkpro-core-api-syntax-asl</artifactId>
        <version>${dkpro.version}</version>
      </dependency>
      <dependency>
        <groupId>org.dkpro.core</groupId>
        <artifactId>dkpro-core-api-semantics-asl</artifactId>
        <version>${dkpro.version}</version>
      </dependency>
      <dependency>
        <groupId>org.dkpro.core</groupId>
        <artifactId>dkpro-core-api-metadata-asl</artifactId>
        <version>${dkpro.version}</version>
      </dependency>
      <dependency>
        <groupId>org.dkpro.core</groupId>
        <artifactId>dkpro-core-api-parameter-asl</artifactId>
        <version>${dkpro.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.madinlp</groupId>
      <artifactId>madi</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- What the examples combine it with. -->
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-io-text-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-io-conll-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-io-xmi-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dkpro.core</groupId>
      <artifactId>dkpro-core-tokit-asl</artifactId>
      <version>${dkpro.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.uima</groupId>
      <artifactId>uimafit-cpe</artifactId>
      <version>3.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.uima</groupId>
      <artifactId>ruta-core</artifactId>
      <version>3.5.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>1.7.36</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${project.basedir}</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
