<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rung</groupId>
    <artifactId>org.rung.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.rung.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <storeCreationTime>false</storeCreationTime>
          <products>
            <product>
              <id>rung</id>
              <rootFolder>rung</rootFolder>
              <rootFolders><macosx>Rung.app</macosx></rootFolders>
            </product>
          </products>
        </configuration>
        <executions>
          <execution>
            <id>materialize</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <!-- Java shares no class of a signed jar between runs, which would double the start-up time. The p2 site stays signed. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <apply executable="${java.home}/bin/java" parallel="true" failonerror="true">
                  <arg file="${project.basedir}/src/Unsign.java"/>
                  <fileset dir="${project.build.directory}/products">
                    <include name="**/plugins/org.eclipse.emf.*.jar"/>
                    <include name="**/plugins/org.eclipse.xtext*.jar"/>
                    <include name="**/plugins/org.eclipse.osgi_*.jar"/>
                    <!-- These share one package, so on a flat class path all or none must be signed. -->
                    <include name="**/plugins/org.eclipse.core.runtime_*.jar"/>
                    <include name="**/plugins/org.eclipse.equinox.common_*.jar"/>
                    <include name="**/plugins/org.eclipse.equinox.registry_*.jar"/>
                  </fileset>
                </apply>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>archives</id>
      <activation>
        <property><name>!product-only</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <executions>
              <execution>
                <id>archive</id>
                <phase>pre-integration-test</phase>
                <goals><goal>archive-products</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
