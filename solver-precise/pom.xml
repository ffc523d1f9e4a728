<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.boutroux</groupId>
    <artifactId>boutroux</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>solver-precise</artifactId>
  <description>Newton refinement, ball arithmetic, the proof and the symbolic check.</description>

  <dependencies>
    <dependency>
      <groupId>org.boutroux</groupId>
      <artifactId>solver-double</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <version>1.16.0</version>
    </dependency>
    <dependency>
      <groupId>org.matheclipse</groupId>
      <artifactId>matheclipse-core</artifactId>
      <version>3.0.0</version>
      <!-- Symja starts, and does exact polynomial arithmetic, without these. The tests run without them too. -->
      <exclusions>
        <exclusion><groupId>org.choco-solver</groupId><artifactId>choco-solver</artifactId></exclusion>
        <exclusion><groupId>org.codehaus.janino</groupId><artifactId>janino</artifactId></exclusion>
        <exclusion><groupId>com.univocity</groupId><artifactId>univocity-parsers</artifactId></exclusion>
        <exclusion><groupId>org.apache.commons</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.antlr</groupId><artifactId>antlr4-runtime</artifactId></exclusion>
        <exclusion><groupId>org.gavaghan</groupId><artifactId>geodesy</artifactId></exclusion>
        <exclusion><groupId>com.github.freva</groupId><artifactId>ascii-table</artifactId></exclusion>
        <exclusion><groupId>de.labathome</groupId><artifactId>AdaptiveQuadrature</artifactId></exclusion>
        <exclusion><groupId>org.hipparchus</groupId><artifactId>hipparchus-fft</artifactId></exclusion>
        <exclusion><groupId>org.hipparchus</groupId><artifactId>hipparchus-stat</artifactId></exclusion>
        <exclusion><groupId>org.jheaps</groupId><artifactId>jheaps</artifactId></exclusion>
        <exclusion><groupId>com.esotericsoftware</groupId><artifactId>reflectasm</artifactId></exclusion>
        <exclusion><groupId>com.esotericsoftware</groupId><artifactId>minlog</artifactId></exclusion>
        <exclusion><groupId>org.objenesis</groupId><artifactId>objenesis</artifactId></exclusion>
        <exclusion><groupId>org.jetbrains</groupId><artifactId>annotations</artifactId></exclusion>
        <exclusion><groupId>org.checkerframework</groupId><artifactId>checker-qual</artifactId></exclusion>
        <exclusion><groupId>com.google.j2objc</groupId><artifactId>j2objc-annotations</artifactId></exclusion>
        <exclusion><groupId>com.google.guava</groupId><artifactId>listenablefuture</artifactId></exclusion>
        <exclusion><groupId>com.google.code.findbugs</groupId><artifactId>jsr305</artifactId></exclusion>
        <exclusion><groupId>com.google.errorprone</groupId><artifactId>error_prone_annotations</artifactId></exclusion>
      </exclusions>
    </dependency>
    <!-- Of Janino, Symja needs only the exception types, to link. -->
    <dependency>
      <groupId>org.codehaus.janino</groupId>
      <artifactId>commons-compiler</artifactId>
      <version>3.1.10</version>
      <scope>runtime</scope>
    </dependency>
    <!-- Keeps SLF4J silent. An application with a binding of its own excludes this one. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
