// Tiny graphs, each from a start that forces one event. Every invariant is checked after every step.

import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { NONE } from '../../src/model/graph.ts';
import { BlossomSearch } from '../../src/solvers/blossom/search/search.ts';
import { solveFrom } from '../../src/solvers/blossom/solve-from.ts';
import { biddingStart } from '../../src/solvers/blossom/start/bidding.ts';
import { contextWith, expectProven, graphOf, memory } from '../support/solver-checks.js';
import { checkInvariants, countCycles, recordsOf } from './blossom-invariants.js';
import { goalOf, goalsOf, INTEGER_GAINS, solveByBlossoms, weightedGraphs } from './weighted-support.js';

afterEach(() => vi.restoreAllMocks());

/** Makes every search check its invariants after each step. */
function checkEveryStep(afterStep) {
  const { takeSteps } = BlossomSearch.prototype;
  vi.spyOn(BlossomSearch.prototype, 'takeSteps').mockImplementation(function (mostSteps, ...limits) {
    let steps = 0;
    for (; steps < mostSteps && takeSteps.call(this, 1, ...limits) === 1; steps++) {
      checkInvariants(this);
      afterStep?.();
    }
    return steps;
  });
}

/** Edges from text such as "0-1:20 1-2:18". */
function parse(text) {
  return (text.match(/\S+/g) ?? []).map((edge) => edge.split(/[-:]/).map(Number));
}

/** A search in which every label is 10, so that an edge of gain 20 is tight. */
function searchOf({ edges, matched, floor = -Infinity }) {
  const vertexCount = 1 + Math.max(...parse(edges).flatMap((edge) => edge.slice(0, 2)));
  const mate = new Int32Array(vertexCount).fill(NONE);
  for (const [u, v] of parse(matched)) [mate[u], mate[v]] = [v, u];
  const labels = new Float64Array(vertexCount).fill(10);
  return new BlossomSearch(graphOf(vertexCount, parse(edges)), { labels, mate, floor }, Infinity, contextWith());
}

/** Grows each group of roots in turn. Tells the events other than growing, the pairs, and the labels of the sets. */
function play(scene, ...groups) {
  const events = [];
  const search = searchOf(scene);
  const counts = () => [countCycles(search), search.pairCount, search.kernel.treeCount.value];
  let before;
  checkEveryStep(() => {
    const [cycles, pairs, trees] = counts().map((count, index) => count - before[index]);
    events.push(...Array(Math.abs(cycles)).fill(cycles > 0 ? 'shrink' : 'expand'));
    if (trees < 0) events.push(pairs > 0 ? 'augment' : 'release');
    before = counts();
  });
  for (const roots of groups) {
    for (const root of roots) search.kernel.plant(root);
    before = counts();
    search.advance(Infinity, Infinity);
    search.stop(roots);
  }
  const solution = search.readSolution();
  const { source, target } = solution.pairs;
  expectProven(search.graph, solution, { size: scene.floor === 0 ? null : source.length });
  const pairs = Array.from(source, (vertex, pair) => `${vertex}-${target[pair]}`).join(' ');
  return { events: events.join(' '), pairs, sets: [...solution.duals.oddSets.label] };
}

const TRIANGLE = '0-1:20 1-2:20 2-0:20';
const PENTAGON = '0-1:20 1-2:20 2-3:20 3-4:20 4-0:20';

describe('the event that a tiny graph forces', () => {
  it('a tree grows to an unmatched vertex', () => {
    const scene = { edges: '0-1:19 1-2:20 2-3:17', matched: '1-2' };
    expect(play(scene, [0])).toEqual({ events: 'augment', pairs: '0-1 2-3', sets: [] });
  });

  it('two trees meet, and the other two go on through the nodes that they leave', () => {
    const scene = { edges: '0-1:20 1-2:20 2-3:18 4-1:19 0-5:4', matched: '1-2' };
    expect(play(scene, [0, 3, 4, 5])).toEqual({ events: 'augment augment', pairs: '0-5 1-4 2-3', sets: [] });
  });

  it('an even vertex reaches the floor before its root', () => {
    // The first search takes the label of vertex 0 down to 6.
    const scene = { edges: '0-1:16 2-1:19', matched: '', floor: 0 };
    expect(play(scene, [0], [2])).toEqual({ events: 'augment release', pairs: '1-2', sets: [] });
  });

  it('a path augments through a blossom', () => {
    const scene = { edges: `${TRIANGLE} 1-3:17`, matched: '1-2' };
    expect(play(scene, [0])).toEqual({ events: 'shrink augment', pairs: '0-2 1-3', sets: [6] });
  });

  it('a blossom with label 0 is left out of the answer', () => {
    const scene = { edges: `${TRIANGLE} 1-3:20`, matched: '1-2' };
    expect(play(scene, [0])).toEqual({ events: 'shrink augment', pairs: '0-2 1-3', sets: [] });
  });

  it('a blossom forms around a blossom', () => {
    const scene = { edges: `${TRIANGLE} 1-3:19 3-4:20 4-2:17 3-5:15`, matched: '1-2 3-4' };
    expect(play(scene, [0])).toEqual({ events: 'shrink shrink augment', pairs: '0-1 2-4 3-5', sets: [4, 12] });
  });

  it('an odd blossom is shrunk into a new one before its label runs out', () => {
    const scene = { edges: `${TRIANGLE} 0-3:16 4-1:15 4-3:15 2-5:1`, matched: '1-2' };
    const { events, sets } = play(scene, [0], [4]);
    expect({ events, sets }).toEqual({ events: 'shrink augment shrink augment', sets: [4, 34] });
  });

  it('the floor is reached inside a blossom', () => {
    expect(play({ edges: TRIANGLE, matched: '1-2', floor: 0 }, [0])).toEqual({
      events: 'shrink release',
      pairs: '1-2',
      sets: [20],
    });
  });

  it.each([
    ['at its base', 0, 5, '0-6 1-2 3-4 5-7'],
    ['one step after its base', 1, 2, '0-5 1-6 2-7 3-4'],
    ['two steps after its base', 2, 1, '0-5 1-7 2-6 3-4'],
    ['two steps before its base', 3, 4, '0-5 1-2 3-6 4-7'],
    ['one step before its base', 4, 3, '0-5 1-2 3-7 4-6'],
  ])('an odd blossom entered %s is expanded', (_, entry, exit, pairs) => {
    const scene = { edges: `${PENTAGON} 0-5:18 6-${entry}:17 7-${exit}:10`, matched: '1-2 3-4' };
    expect(play(scene, [0], [6])).toMatchObject({ events: 'shrink augment expand augment', pairs });
  });

  it('an expansion bares a blossom that is expanded in turn', () => {
    const scene = { edges: `${TRIANGLE} 1-3:19 3-4:20 4-2:17 0-5:16 6-0:14 7-5:1`, matched: '1-2 3-4' };
    expect(play(scene, [0], [6])).toEqual({
      events: 'shrink shrink augment expand expand augment',
      pairs: '0-6 1-2 3-4 5-7',
      sets: [],
    });
  });
});

describe('the invariants', () => {
  it.each([
    ['small graphs', weightedGraphs({ most: 20, gains: INTEGER_GAINS }), 150],
    [
      'vertices with several runs of arcs',
      weightedGraphs({ fewest: 36, most: 44, densities: [1], gains: INTEGER_GAINS }),
      2,
    ],
  ])('hold after every step on %s', (_, graphs, numRuns) => {
    checkEveryStep();
    const property = fc.property(graphs, (graph) => {
      for (const goal of goalsOf(graph)) expectProven(graph, solveByBlossoms(graph, goal), goal);
    });
    fc.assert(property, { seed: 1, numRuns });
  });

  it.each([
    ['a label that is too low', ({ vertices }) => vertices[3].intercept--, /slack/],
    ['a matching that goes one way', ({ vertices }) => Object.assign(vertices[3], { mate: 0 }), /one way/],
    ['a buried vertex with an edge out', ({ places }) => Object.assign(places[0], { nextOnRim: 0 }), /buried|links/],
    ['a node in the wrong tree', ({ places }) => Object.assign(places[0], { tree: 3 }), /wrong tree/],
    ['a lost alarm', (_, kernel) => kernel.stop(), /Nobody watches/],
  ])('are broken by %s', (_, damage, message) => {
    const search = searchOf({ edges: `${TRIANGLE} 1-3:17`, matched: '1-2' });
    search.kernel.plant(0);
    search.advance(0, Infinity);
    search.kernel.setClock(3);
    checkInvariants(search);
    damage(recordsOf(search), search.kernel);
    expect(() => checkInvariants(search)).toThrow(message);
  });
});

it('starts again from a floor that gives too many pairs', () => {
  const graph = graphOf(6, parse('0-1:5 2-3:9 4-5:7'));
  const solution = solveFrom(graph, goalOf(graph, 1), biddingStart(graph, 0, memory), Infinity, contextWith());
  expect(expectProven(graph, solution, { size: 1 }).weight).toBe(9);
});
