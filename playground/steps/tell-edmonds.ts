import { counted } from '../../src/model/names.ts';
import { type EdmondsStep, edmonds } from '../../src/textbook/edmonds.ts';
import type { Matching, Vertex } from '../../src/textbook/matching.ts';
import type { Graph } from '../graph.ts';
import { Board, type Frame, play } from './board.ts';

export function tellEdmonds(graph: Graph, start: Matching): Frame[] {
  const board = new Board(graph, graph.edges, start);
  const count = graph.ids.length;
  const drawnAt = (vertex: Vertex): Vertex => (vertex < count ? vertex : board.shrunk[vertex - count][0]);

  function tell(step: EdmondsStep): void {
    switch (step.kind) {
      case 'roots':
        board.plant(step.roots);
        board.say(`Each free vertex is the root of a tree, and is in S: ${board.names(step.roots)}.`);
        break;
      case 'grow':
        board.grow(drawnAt(step.from), step.to, step.mate);
        break;
      case 'cycle': {
        const cycle = step.cycle.map(drawnAt);
        const sentence = `An edge joins S to S within one tree, and closes an odd cycle, a blossom: ${board.names(cycle)}.`;
        board.say(sentence, 'cycle', [...cycle, cycle[0]]);
        break;
      }
      case 'shrink':
        board.shrunk.push(step.cycle.map(drawnAt));
        board.say(
          `Shrink the blossom to one vertex of S, ${board.name(drawnAt(step.blossom))}, which keeps all edges that left it.`,
        );
        break;
      case 'path': {
        const path = step.path.map(drawnAt);
        board.say(
          `An edge joins S to S across two trees, so ${board.names(path, ' – ')} is an augmenting path.`,
          'path',
          path,
        );
        break;
      }
      case 'expand': {
        const [name, path] = [board.name(drawnAt(step.blossom)), step.path.map(drawnAt)];
        const [base] = board.shrunk.pop() ?? [];
        board.plant([]);
        const effect = path.includes(base)
          ? `the path goes round it the way that alternates, ${board.names(path, ' – ')}`
          : 'the path does not touch it';
        board.say(`Expand ${name}: ${effect}.`, 'path', path);
        break;
      }
      case 'augment':
        board.augment(step.path);
        break;
    }
  }

  board.say(
    `Start with a matching of size ${board.size}, and look for an augmenting path from all free vertices at once.`,
  );
  const edges = graph.edges.map(({ u, v }) => [u, v] as const);
  const { T, oddComponents } = play(edmonds(count, edges, new Map(start)), tell);
  board.shrunk.length = 0;
  board.plant(oddComponents.flat(), T);
  const components = counted(oddComponents.length, 'odd component');
  const why = `No tree can grow, and ${T.length === 0 ? '' : `without T = {${board.names(T)}} `}the graph has ${components}`;
  board.say(
    oddComponents.length === 0
      ? `No vertex is free, so size ${board.size} is the maximum.`
      : `${why}, so every matching leaves ${oddComponents.length - T.length} free: size ${board.size} is the maximum.`,
  );
  return board.frames;
}
