# shellcheck shell=sh disable=SC2154
# The part of bin/tidemark that only a checkout needs: it builds the command when its sources
# have changed, and lays the jars out as the archive has them.

# Each build gets a directory of its own, so that it never changes the jars of a running command.
builds=$root/cli/target/launcher
current=$builds/current
lock=$builds/lock

is_built() {
    [ -f "$current" ] || return 1
    set -- "$root/pom.xml" "$root/bin/tidemark" "$root/cli/build.sh"
    for module in "$root"/*/; do
        case $module in
            */benchmarks/ | */conformance/ | */examples/ | */flink/) ;;
            *) [ ! -d "${module}src/main" ] || set -- "$@" "${module}pom.xml" "${module}src/main" ;;
        esac
    done
    # Directories count too: that is how a deleted file shows.
    [ -z "$(find "$@" -newer "$current")" ]
}

# A symbolic link is made atomically, and can name the process that holds it.
take_lock() {
    { mkdir -p "$builds" && [ -w "$builds" ]; } || fail "cannot build: $builds is not writable."
    waiting=
    until ln -s "$$" "$lock" 2>/dev/null; do
        holder=$(readlink "$lock") || holder=
        if [ -n "$holder" ] && ! kill -0 "$holder" 2>/dev/null; then
            [ "$(readlink "$lock")" != "$holder" ] || rm -f "$lock"
        else
            [ -n "$waiting" ] || echo "tidemark: waiting for the build that holds $lock" >&2
            waiting=yes
            sleep 1
        fi
    done
    trap 'rm -f "$lock"' EXIT
    trap 'exit 130' HUP INT TERM
}

release_lock() {
    rm -f "$lock"
    trap - EXIT HUP INT TERM
}

copy_jars() {
    { cat "$1" && echo; } | tr : '\n' | while IFS= read -r jar; do
        [ -z "$jar" ] || cp "$jar" "$2/"
    done
}

build_module() {
    command -v mvn >/dev/null || fail "cannot find mvn. Install Apache Maven to build Tidemark."
    (cd "$root" && mvn -B -q -Dquick -DskipTests -Dmaven.test.skip -pl "$1" -am package) ||
        fail "the build failed. It needs a JDK 17 or newer, and Maven Central on first use."
}

build() {
    echo "tidemark: building, which happens on first use and after a change of the sources" >&2
    name=build-$(date +%s)-$$
    mkdir "$builds/$name"
    # Written first, so that a change during the build is newer than it.
    echo "$name" >"$builds/next"
    build_module cli

    home=$builds/$name
    mkdir -p "$home/lib/supplied"
    cp "$root/cli/target/tidemark-cli.jar" "$home/"
    copy_jars "$root/cli/target/classpath.txt" "$home/lib"
    copy_jars "$root/cli/target/supplied.txt" "$home/lib/supplied"
    archive_classes window "$home/window.jsa"
    archive_classes run "$home/run.jsa"

    previous=$(cat "$current" 2>/dev/null) || previous=
    mv "$builds/next" "$current"
    for old in "$builds"/build-*; do
        case ${old##*/} in
            "$name" | "$previous") ;;
            *) rm -rf "$old" ;;
        esac
    done
}

# Flink's jars lie beside the build that they fit, in a directory that the file "flink" names.
has_flink() {
    [ -f "$builds/$name/flink" ] &&
        [ -z "$(find "$root/flink/pom.xml" "$root/flink/cluster/pom.xml" "$root/flink/src/main" \
            -newer "$builds/$name/flink")" ]
}

build_flink() {
    echo "tidemark: building the Flink runner, which on first use fetches Flink" >&2
    jars=flink-$(date +%s)-$$
    mkdir "$builds/$name/$jars"
    echo "$jars" >"$builds/$name/next"
    build_module flink/cluster
    copy_jars "$root/flink/cluster/target/classpath.txt" "$builds/$name/$jars"
    for own in "$builds/$name"/lib/*; do
        rm -f "$builds/$name/$jars/${own##*/}"
    done
    mv "$builds/$name/next" "$builds/$name/flink"
}

# Sets home. Standard input and output belong to the command.
provide_build() {
    if ! is_built; then
        take_lock
        is_built || build </dev/null >&2
        release_lock
    fi
    read -r name <"$current"
    home=$builds/$name
}

# Sets flink.
provide_flink() {
    if ! has_flink; then
        take_lock
        has_flink || build_flink </dev/null >&2
        release_lock
    fi
    read -r jars <"$home/flink"
    # shellcheck disable=SC2034
    flink=$home/$jars
}
