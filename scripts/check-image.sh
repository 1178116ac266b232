#!/usr/bin/env bash
# Builds the Dockerfile with buildah, as root, and runs the image. It needs no engine and pulls nothing: the base image
# is a stand-in, made of Debian's minimal system and the Node in the conda prefix that is given.
set -euo pipefail
node_prefix=${1:?usage: check-image.sh PREFIX_WITH_NODE}
scratch=$(mktemp -d)
pid=
trap '[[ -z $pid ]] || kill -KILL "$pid" 2>/dev/null || true; rm -rf --one-file-system "$scratch"' EXIT
export BUILDAH_ISOLATION=chroot
buildah=(buildah --root "$scratch/store" --runroot "$scratch/run" --storage-driver vfs)

base=$("${buildah[@]}" from scratch)
root=$("${buildah[@]}" mount "$base")
mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' | head -n 1)
debootstrap --variant=minbase bookworm "$root" ${mirror:+"$mirror"} >"$scratch/log" || { cat "$scratch/log"; exit 1; }
rm -rf "$root"/var/cache/apt/archives/*.deb "$root"/usr/share/{doc,locale,man}
cp -a "$node_prefix"/{bin,lib} "$root/usr/local/"
chroot "$root" useradd --uid 1000 --create-home node
# The build reaches the registry as this machine does.
"${buildah[@]}" config --env "npm_config_registry=$(npm config get registry)" "$base"
if [[ -n ${NODE_EXTRA_CA_CERTS:-} ]]; then
  install -D --mode 644 "$NODE_EXTRA_CA_CERTS" "$root/etc/extra-ca.pem"
  "${buildah[@]}" config --env NODE_EXTRA_CA_CERTS=/etc/extra-ca.pem "$base"
fi
"${buildah[@]}" commit --quiet --rm "$base" "docker.io/library/$(awk '/^FROM/ { print $2; exit }' Dockerfile)"
"${buildah[@]}" build --pull-never --format docker --tag matchproof .

words_of() { "${buildah[@]}" inspect --type image --format "{{range .Docker.Config.$1}}{{println .}}{{end}}" matchproof; }
mapfile -t command < <(words_of Cmd | grep .)
mapfile -t health_check < <(words_of Healthcheck.Test | grep . | tail -n +2)
port=$(node scripts/free-port.mjs)
container=$("${buildah[@]}" from --pull-never matchproof)
run() { "${buildah[@]}" run --env HOST=127.0.0.1 --env "PORT=$port" "$container" -- "$@"; }
call() { curl --silent --show-error --fail "http://127.0.0.1:$port$1" "${@:2}"; }

run "${command[@]}" >"$scratch/log" &
runner=$!
call /readyz --retry 60 --retry-delay 1 --retry-connrefused --output /dev/null 2>/dev/null
until pid=$(grep -oPm1 '"pid":\K\d+' "$scratch/log"); do sleep 0.1; done
[[ $(stat --format %u:%g "/proc/$pid") == 1000:1000 ]]
run "${health_check[@]}"
[[ $(call '/assignment?objective=min' --data '{"matrix": [[4, 1], [2, 8]]}') == *'"weight":3,'* ]]
[[ $(call /general/max --header 'Prefer: respond-async' --data '{"edges": [[1, 2]]}') == *'"queued"'* ]]
for page in / /docs /openapi.yaml; do call "$page" --output /dev/null; done
kill -TERM "$pid"
wait "$runner"
pid=
echo "The image serves as user 1000, and exits with 0 on SIGTERM."
