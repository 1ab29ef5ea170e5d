#!/bin/sh
# Runs the Maven version that Tycho needs. Any installed Maven fetches it once,
# so the user's own mirror and proxy settings apply.
set -eu
version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/rung
maven=$cache/apache-maven-$version/bin/mvn
if [ ! -x "$maven" ]; then
  mkdir -p "$cache"
  # Outside the project: an older Maven rejects .mvn/maven.config.
  (cd "$cache" &&
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory=. &&
    tar xzf apache-maven-$version-bin.tar.gz)
fi
exec "$maven" "$@"
