#!/usr/bin/env bash
# Applies both overlays to a real API server on loopback, in namespaces that enforce the restricted Pod Security level.
# It needs etcd, kube-apiserver, kube-controller-manager and kubectl. With no kubelet, pods are admitted but never run.
set -euo pipefail
scratch=$(mktemp -d)
trap 'kill -KILL $(jobs -p) 2>/dev/null || true; wait 2>/dev/null; rm -rf "$scratch"' EXIT
free_port() { node scripts/free-port.mjs; }
eventually() {
  for _ in {1..120}; do "$@" >/dev/null 2>&1 && return; sleep 0.5; done
  tail -n 20 "$scratch"/*.log
  "$@"
}

store=http://127.0.0.1:$(free_port)
etcd --data-dir "$scratch/etcd" --listen-client-urls "$store" --advertise-client-urls "$store" \
  --listen-peer-urls "http://127.0.0.1:$(free_port)" &>"$scratch/etcd.log" &
port=$(free_port)
token=$(openssl rand -hex 16)
echo "$token,admin,admin,system:masters" >"$scratch/tokens"
openssl genrsa -out "$scratch/key" 2048 2>/dev/null
kube-apiserver --etcd-servers "$store" --bind-address 127.0.0.1 --advertise-address 127.0.0.1 --secure-port "$port" \
  --endpoint-reconciler-type none --cert-dir "$scratch" --token-auth-file "$scratch/tokens" --authorization-mode RBAC \
  --service-cluster-ip-range 10.0.0.0/24 --service-account-issuer test \
  --service-account-key-file "$scratch/key" --service-account-signing-key-file "$scratch/key" &>"$scratch/api.log" &

export KUBECONFIG=$scratch/config KUBECACHEDIR=$scratch/cache
{
  kubectl config set-cluster test --server "https://127.0.0.1:$port" --certificate-authority "$scratch/apiserver.crt"
  kubectl config set-credentials test --token "$token"
  kubectl config set-context test --cluster test --user test
  kubectl config use-context test
} >/dev/null
eventually kubectl get --raw /readyz
kube-controller-manager --kubeconfig "$KUBECONFIG" --leader-elect=false --secure-port 0 \
  --controllers deployment,replicaset,statefulset,serviceaccount &>"$scratch/controllers.log" &

has_pod() { [[ -n $(kubectl --namespace "$1" get pods --selector "app.kubernetes.io/name=$2" --output name) ]]; }
for overlay in base with-redis; do
  kubectl create namespace "$overlay"
  kubectl label namespace "$overlay" pod-security.kubernetes.io/{enforce,warn}=restricted
  kubectl --namespace "$overlay" apply --kustomize "deploy/$overlay" --validate=strict --warnings-as-errors
  eventually has_pod "$overlay" matchproof
done
eventually has_pod with-redis matchproof-redis
[[ $(kubectl --namespace base run unrestricted --image none 2>&1 || true) == *'violates PodSecurity'* ]]
echo "Both overlays are accepted, and their pods are admitted at the restricted level."
