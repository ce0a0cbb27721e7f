# shellcheck shell=bash
# What the scripts share. Source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/vfdsim
venv=${VFDSIM_VENV:-$cache/venv}

say() {
  echo "${0##*/}: $*" >&2
}

die() {
  say "$@"
  exit 1
}

# Files that tests may use and the repository may not hold. This comes first, since a link has other neighbours.
export VFDSIM_SHARED=${VFDSIM_SHARED:-$(dirname "$(realpath "$root")")/shared}

# Autotools cannot build in a path with a space or another character that the shell reads. Such a clone is reached
# through a link with a plain name.
plain='^[[:alnum:]/._+@,-]+$'
if [[ ! $root =~ $plain ]]; then
  links=$cache/clones
  [[ $links =~ $plain ]] || links=/tmp/vfdsim-clones-$EUID
  (umask 077 && mkdir -p "$links") || true
  [[ -d $links && -O $links && ! -L $links ]] || die "cannot use $links for a link to $root"
  link=$links/$(cksum <<<"$root" | cut -d ' ' -f 1)
  [[ $link -ef $root ]] || ln -sfn "$root" "$link" || die "cannot create $link"
  root=$link
fi
# libtool is a long script that runs for each file, and dash reads it much faster than bash.
[[ ! -x /bin/dash ]] || export CONFIG_SHELL=${CONFIG_SHELL:-/bin/dash}
checked=$root/build-test
biome_release=2.3.11
biome_folder=$cache/biome-$biome_release
export root cache venv checked

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    say "there is no sudo here; run as root: $*"
    return 1
  fi
}

# configure_in FOLDER [OPTION...]: prepares an out-of-tree build, unless that is done. Make keeps it up to date.
configure_in() {
  local folder=$1
  shift
  [[ -x $root/configure && -f $root/Makefile.in ]] || (cd "$root" && autoreconf --install >/dev/null 2>&1) ||
    die "autoreconf failed: run 'autoreconf --install' to see why"
  mkdir -p "$folder"
  [[ -f $folder/Makefile ]] || (cd "$folder" && "$root/configure" --quiet "$@")
}

# make_in FOLDER TARGET...: on every core, and silent unless something is wrong.
make_in() {
  # Unlike make -C, cd keeps the name of a link.
  (cd "$1" && make --silent --no-print-directory --jobs "$(nproc)" "${@:2}" V=1 LIBTOOLFLAGS=--silent) |
    sed '/^copying selected object files/d' >&2
  return "${PIPESTATUS[0]}"
}

# The build that the tests run on: with the sanitizers, and with warnings as errors.
build_checked() {
  configure_in "$checked" --enable-sanitizers --enable-werror CFLAGS="-O1 -g1" && make_in "$checked" all
}

# They also record what they send, in $checked/seeds, which is where the fuzz targets start.
run_unit_tests() {
  rm -rf "$checked/seeds" && mkdir "$checked/seeds" && VFDSIM_SEEDS=$checked/seeds make_in "$checked" check &&
    touch "$checked/seeds/.complete"
}

install_python() {
  local wanted=$root/tests/interop/requirements.txt
  cmp --silent "$wanted" "$venv/requirements.txt" && return
  say "installing the packages of ${wanted#"$root"/} in $venv"
  python3 -m venv "$venv" && "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement "$wanted" &&
    cp "$wanted" "$venv/requirements.txt"
}

install_biome() {
  [[ -x $biome_folder/bin/biome ]] || command -v biome >/dev/null && return
  command -v micromamba >/dev/null || die "install biome $biome_release, or micromamba to get it from conda-forge"
  say "installing biome in $biome_folder"
  micromamba create --quiet --yes --prefix "$biome_folder" --override-channels --channel conda-forge \
    "biome=$biome_release" >/dev/null
}
