#!/usr/bin/env bash
# Runs `python ARGUMENTS...` on this checkout under QGIS 3.40, in a Debian 13 tree built on first use. Needs root.
# With --newest-numpy first, it is that tree's Python with no QGIS, and with the newest numpy, scipy and shapely.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
tree=${QGIS_TREE:-/var/cache/gang-predictor/trixie}
wanted=$(cat "$checkout/tools/debian-packages.txt" "$checkout/requirements-dev.txt")

inside() {
    # The mounts are private to this command, and vanish with it.
    unshare --mount bash -ec '
        tree=$1 checkout=$2; shift 2
        mkdir -p "$tree/checkout"
        mount -t proc proc "$tree/proc"
        mount --rbind /dev "$tree/dev"
        mount --bind "$checkout" "$tree/checkout"
        exec chroot "$tree" env -i -C /checkout HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
            DEBIAN_FRONTEND=noninteractive PYTHONDONTWRITEBYTECODE=1 \
            $(env | grep ^OPENBLAS_) "$@"
    ' inside "$tree" "$checkout" "$@"
}

# Wheels are fetched outside, where pip has the machine's certificates and settings.
fetch_wheels() {
    "$checkout/.venv/bin/python" -m pip download --quiet --only-binary=:all: --python-version 3.13 \
        --dest "$tree/wheels" "$@"
}

if [ "$(cat "$tree/installed.txt" 2>/dev/null)" != "$wanted" ]; then
    "$checkout/tools/setup.sh" system debootstrap debian-archive-keyring
    "$checkout/tools/setup.sh" venv
    if [ ! -e "$tree/bootstrapped" ]; then
        echo "Building a Debian 13 tree in $tree (a few minutes, about 2 GB)"
        mkdir -p "$tree"
        debootstrap --variant=minbase trixie "$tree" >/dev/null
        touch "$tree/bootstrapped"
    fi
    cp /etc/resolv.conf /etc/hosts "$tree/etc/"
    inside tools/setup.sh system
    fetch_wheels -r "$checkout/requirements-dev.txt"
    inside python3 -m venv --system-site-packages /venv
    inside /venv/bin/python -m pip install --quiet --no-index --find-links /wheels -r requirements-dev.txt
    echo "$wanted" >"$tree/installed.txt"
fi
if [ "${1:-}" = --newest-numpy ]; then
    shift
    newest=(numpy scipy shapely $(grep -E '^(pytest|hypothesis)' "$checkout/requirements-dev.txt"))
    fetch_wheels "${newest[@]}"
    inside python3 -m venv /newest
    inside /newest/bin/python -m pip install --quiet --upgrade --no-index --find-links /wheels "${newest[@]}"
    inside /newest/bin/python -c 'import numpy; print("numpy", numpy.__version__)'
    inside /newest/bin/python "$@"
else
    inside /venv/bin/python "$@"
fi
