# shellcheck shell=bash
# Functions shared by the scripts in tests/ and examples/. Source this file; do not run it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

die() {
  printf '%s\n' "$@" >&2
  exit 1
}

# is_installed PACKAGE: whether this machine has what a Debian package gives, from any source.
is_installed() {
  case $1 in
    default-jdk-headless) "${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version ;;
    maven) command -v mvn ;;
    octave) command -v octave-cli ;;
    *) command -v "$1" || [ "$(dpkg-query -W -f '${db:Status-Status}' "$1")" = installed ] ;;
  esac >/dev/null 2>&1
}

# install_missing PACKAGE...: installs those of the Debian packages that this machine lacks.
install_missing() {
  local package missing=() apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -y)
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  command -v apt-get >/dev/null ||
    die "This needs ${missing[*]} (by their Debian names), and can install only through apt-get." \
      "Install them with this system's package manager, then run this command again."
  if [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null ||
      die "This needs packages that only root can install, and there is no sudo. As root, run:" \
        "  apt-get update && apt-get install ${missing[*]}"
    apt=(sudo "${apt[@]}")
  fi
  echo "Installing ${missing[*]}"
  # One broken source fails the update, though the others may hold all that we need.
  "${apt[@]}" update || echo "apt-get update failed; trying the package lists at hand." >&2
  "${apt[@]}" install --no-install-recommends "${missing[@]}" ||
    die "apt-get could not install ${missing[*]}."
}

# Gives Maven, Octave and the scripts the same JDK.
export_java_home() {
  [ -z "${JAVA_HOME:-}" ] || return 0
  JAVA_HOME=$(javac -J-XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')
  export JAVA_HOME=${JAVA_HOME%/jre}
}

# Makes Octave, a JDK and Maven ready for use.
prepare() {
  if [ -n "${JAVA_HOME:-}" ] && ! is_installed default-jdk-headless; then
    echo "JAVA_HOME ($JAVA_HOME) holds no JDK, so this run ignores it." >&2
    unset JAVA_HOME
  fi
  install_missing octave default-jdk-headless maven
  octave-cli --norc --no-history --quiet --eval "exit(~__have_feature__('JAVA'))" </dev/null ||
    die "$(command -v octave-cli) does not start, or was built without Java, as conda-forge's is." \
      "Put another build first on the PATH, such as Debian's or Homebrew's."
  export_java_home
}

# Whether the JDK is new enough for Spark.
runs_spark() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}javac" --release 17 -version >/dev/null 2>&1
}

maven() {
  (cd "$root" && mvn --batch-mode --no-transfer-progress "$@")
}

# A fresh Octave that reads none of the user's start-up files and has jDGO on its path.
octave_batch() {
  octave-cli --norc --no-history --quiet --path "$root/matlab" "$@"
}

# What octave_on_display needs: a virtual display, OpenGL in software, and fonts.
# shellcheck disable=SC2034
display_packages=(xvfb xauth libgl1-mesa-dri fonts-dejavu-core fonts-freefont-otf)

# Like octave_batch, but able to draw: on a virtual display of its own, with a free number.
octave_on_display() {
  QT_QPA_PLATFORM=xcb LIBGL_ALWAYS_SOFTWARE=1 xvfb-run --auto-servernum \
    --server-args='-screen 0 1700x1100x24' \
    octave --no-gui --norc --no-history --quiet --path "$root/matlab" "$@"
}

# run_examples SCRIPT...: runs each script in an Octave of its own, and stops at the first failure.
run_examples() {
  local script
  for script in "$@"; do
    echo "== ${script##*/}"
    octave_batch --path "$root/examples" "$script" || die "${script##*/} failed."
  done
}
