// Times LEMON on edges (u, v, gain; 64-bit) from standard input, and prints the best total and the milliseconds.
// usage: lemon cardinality|any|perfect VERTICES EDGES
//        lemon simplex|scaling VERTICES EDGES LEFT_COUNT SIZE LEFT_MINIMUM LEFT_CAPACITY RIGHT_MINIMUM RIGHT_CAPACITY    (size -1 is any)
#include <array>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>
#include <lemon/cost_scaling.h>
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>
using namespace lemon;
using Clock = std::chrono::steady_clock;
using Edges = std::vector<std::array<long long, 3>>;

static int report(long long total, Clock::time_point start) {
  printf("%lld %.3f\n", total, std::chrono::duration<double, std::milli>(Clock::now() - start).count());
  return 0;
}

struct Side { int fewest, most; };

// A side that the size fills has supplies of its own, which spares LEMON a node and its arcs.
template <class Solver> static int flow(int count, const Edges& edges, int left, int size, Side lefts, Side rights) {
  SmartDigraph graph;
  SmartDigraph::ArcMap<long long> cost(graph);
  SmartDigraph::ArcMap<int> room(graph), least(graph);
  SmartDigraph::NodeMap<int> supply(graph);
  auto addNode = [&](int amount) {
    auto node = graph.addNode();
    supply[node] = amount;
    return graph.id(node);
  };
  auto add = [&](int from, int to, long long price, int fewest, int most) {
    auto arc = graph.addArc(graph.nodeFromId(from), graph.nodeFromId(to));
    cost[arc] = price;
    least[arc] = fewest;
    room[arc] = most;
  };
  int leftRoom = left * lefts.most, amount = size < 0 ? leftRoom : size;
  bool fillsLeft = size == leftRoom, fillsRight = size == (count - left) * rights.most;
  for (int node = 0; node < count; node++) addNode(node < left ? fillsLeft * lefts.most : fillsRight * -rights.most);
  int source = fillsLeft ? -1 : addNode(amount), sink = fillsRight ? -1 : addNode(-amount);
  for (auto& edge : edges) add(edge[0], edge[1], -edge[2], 0, 1);
  for (int node = 0; node < left && !fillsLeft; node++) add(source, node, 0, lefts.fewest, lefts.most);
  for (int node = left; node < count && !fillsRight; node++) add(node, sink, 0, rights.fewest, rights.most);
  if (size < 0) add(source, sink, 0, 0, amount);
  auto start = Clock::now();
  Solver solver(graph);
  if (lefts.fewest > 0 || rights.fewest > 0) solver.lowerMap(least);
  if (solver.upperMap(room).costMap(cost).supplyMap(supply).run() != Solver::OPTIMAL) return 1;
  return report(-solver.totalCost(), start);
}

static int match(const std::string& mode, int count, const Edges& edges) {
  using Gains = SmartGraph::EdgeMap<long long>;
  SmartGraph graph;
  for (int node = 0; node < count; node++) graph.addNode();
  for (auto& edge : edges) graph.addEdge(graph.nodeFromId(edge[0]), graph.nodeFromId(edge[1]));
  Gains gain(graph);
  for (size_t edge = 0; edge < edges.size(); edge++) gain[graph.edgeFromId(edge)] = edges[edge][2];
  auto start = Clock::now();
  if (mode == "cardinality") {
    MaxMatching<SmartGraph> solver(graph);
    solver.run();
    return report(solver.matchingSize(), start);
  }
  if (mode == "any") {
    MaxWeightedMatching<SmartGraph, Gains> solver(graph, gain);
    solver.run();
    return report(solver.matchingWeight(), start);
  }
  MaxWeightedPerfectMatching<SmartGraph, Gains> solver(graph, gain);
  return solver.run() ? report(solver.matchingWeight(), start) : 1;
}

int main(int, char** argv) {
  std::string mode = argv[1];
  auto number = [&](int index) { return std::stoi(argv[index]); };
  Edges edges(number(3));
  if (fread(edges.data(), sizeof edges[0], edges.size(), stdin) != edges.size()) return 2;
  if (mode == "simplex") return flow<NetworkSimplex<SmartDigraph, int, long long>>(number(2), edges, number(4), number(5), {number(6), number(7)}, {number(8), number(9)});
  if (mode == "scaling") return flow<CostScaling<SmartDigraph, int, long long>>(number(2), edges, number(4), number(5), {number(6), number(7)}, {number(8), number(9)});
  return match(mode, number(2), edges);
}
