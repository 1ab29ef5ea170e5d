<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rung</groupId>
    <artifactId>org.rung.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.rung.product.feature</artifactId>
  <packaging>eclipse-feature</packaging>
</project>
