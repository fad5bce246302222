# shellcheck shell=sh disable=SC2034,SC2154 # The variables are the launcher's.
# The launcher reads this in a clone: it builds vwk if the sources are newer than the last build.
build=$here/target/launcher
lib=$build/lib
cache=$build/cache

is_stale() {
  [ ! -f "$build/built" ] ||
    [ -n "$(find "$here/src/main" "$here/pom.xml" -newer "$build/built")" ]
}

rebuild() {
  rm -rf "$build"
  mkdir -p "$build"
  touch "$build/started"
  [ ! -t 2 ] || echo "vwk: building, which happens once..." >&2
  if ! (cd "$here" && mvn --batch-mode --quiet -Dquick -DjarsOnly -Dmaven.test.skip \
    -Dbuild.folder="$build" package) </dev/null >"$build/build.log" 2>&1; then
    tail -n 20 "$build/build.log" >&2
    fail "the build failed; its whole output is in $build/build.log"
  fi
  mv "$build"/vwk-*.jar "$lib/vwk.jar"
  mv "$build/started" "$build/built"
}

if is_stale; then
  command -v mvn >/dev/null || fail "Maven is missing; install it, for the first build"
  mkdir -p "$here/target" 2>/dev/null || true
  [ -w "$here/target" ] || fail "cannot build in $here"
  # Commands that start together, as in a pipeline, share one build.
  (
    ! command -v flock >/dev/null || flock 9
    ! is_stale || rebuild
  ) 9>"$here/target/launcher.lock"
  built_now=true
fi
