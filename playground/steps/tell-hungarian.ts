import { type HungarianStep, hungarian } from '../../src/textbook/hungarian.ts';
import type { Matching } from '../../src/textbook/matching.ts';
import type { Graph } from '../graph.ts';
import { Board, type Frame, play } from './board.ts';

export function tellSearch(board: Board, step: HungarianStep): void {
  switch (step.kind) {
    case 'root':
      board.plant([step.root]);
      board.say(`${board.name(step.root)} is free, so grow a tree from it: S holds it alone, and T is empty.`);
      break;
    case 'grow':
      board.grow(step.from, step.to, step.mate);
      break;
    case 'path': {
      const sentence = `The tree reaches the free ${board.names(step.path.slice(-1))}, so ${board.names(step.path, ' – ')} is an augmenting path.`;
      board.say(sentence, 'path', step.path);
      break;
    }
    case 'augment':
      board.augment(step.path);
      break;
    case 'violator':
      board.say(
        `The tree is stuck: S = {${board.names(step.S)}} has no neighbours beyond T = {${board.names(step.T)}}, which is smaller, so S violates Hall's condition.`,
      );
      break;
  }
}

export function tellHungarian(graph: Graph, start: Matching): Frame[] {
  const board = new Board(graph, graph.edges, start);
  const neighbors = (x: number): number[] => graph.edges.filter(({ u }) => u === x).map(({ v }) => v);
  board.say(
    `Start with a matching of size ${board.size}, and look for an augmenting path from each free vertex on the left.`,
  );
  const { S, T } = play(hungarian(graph.rows, neighbors, new Map(start)), (step) => tellSearch(board, step));
  board.plant(S, T);
  board.say(
    S.size === 0
      ? `The whole left side is matched, so size ${board.size} is the maximum.`
      : `The Hall violator S has ${S.size} and its neighbours T only ${T.size}, so every matching leaves ${S.size - T.size} of S free: size ${board.size} is the maximum.`,
  );
  return board.frames;
}
