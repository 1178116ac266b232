import { kuhn } from '../../src/textbook/kuhn.ts';
import type { Edge, Graph } from '../graph.ts';
import { pairKey } from '../reply.ts';
import { shown } from '../words.ts';
import { Board, type Frame, play } from './board.ts';
import { tellSearch } from './tell-hungarian.ts';

const SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6];
const LARGEST_WEIGHT = 1e12;

/** The frames, or a sentence on why the method does not apply. */
export function tellKuhn(graph: Graph, isCost: boolean): Frame[] | string {
  const isWhole = (scale: number, weight = 0): boolean =>
    Math.abs(weight * scale) < LARGEST_WEIGHT && Math.round(weight * scale) / scale === weight;
  const scale = SCALES.find((factor) => graph.edges.every(({ weight }) => isWhole(factor, weight)));
  if (scale === undefined)
    return "Kuhn's method is played in exact arithmetic, on weights of at most six decimals and twelve digits.";
  // The method maximises integers, so costs are negated on the way in, and its labels on the way out.
  const factor = isCost ? -scale : scale;
  const gainOf = (edge?: Edge): number => (edge?.weight === undefined ? -Infinity : Math.round(edge.weight * factor));
  const best = new Map(
    graph.edges.toSorted((a, b) => gainOf(a) - gainOf(b)).map((edge) => [pairKey([edge.u, edge.v]), edge]),
  );
  const isWide = graph.rows.length <= graph.columns.length;
  const [X, Y] = isWide ? [graph.rows, graph.columns] : [graph.columns, graph.rows];
  const [line, other] = isWide ? ['row', 'column'] : ['column', 'row'];
  const words = isCost
    ? { weight: 'cost', best: 'smallest', bound: 'at most', S: 'Raise', T: 'lower', beats: 'costs less' }
    : { weight: 'weight', best: 'largest', bound: 'at least', S: 'Lower', T: 'raise', beats: 'weighs more' };

  const board = new Board(graph, [...best.values()], new Map());
  const setLabels = (labels: readonly number[]): void => {
    board.labels = labels.map((label) => label / factor);
    board.markOf = (edge) => (labels[edge.u] + labels[edge.v] === gainOf(edge) ? 'tight' : undefined);
  };
  const answer = play(
    kuhn(X, Y, (x, y) => gainOf(best.get(pairKey([x, y])))),
    (step) => {
      if (step.kind === 'label') {
        setLabels(step.labels);
        board.say(
          `Give each ${line} its ${words.best} ${words.weight} and each ${other} 0: these labels are feasible, as a cell's two add up to ${words.bound} its ${words.weight}, and the cells that they equal form the equality subgraph.`,
        );
      } else if (step.kind === 'stuck') {
        const ends = [step.x, step.y];
        const sentence = `No edge of the equality subgraph leads from S to outside T, and the nearest, ${board.names(ends, ' – ')}, misses by α = ${shown(step.alpha / scale)}.`;
        board.say(sentence, 'least', ends);
      } else if (step.kind === 'relabel') {
        setLabels(step.labels);
        board.say(
          `${words.S} the labels in S by α = ${shown(step.alpha / scale)}, and ${words.T} those in T as much: the labels stay feasible, the tree stays, and that edge joins the equality subgraph.`,
        );
      } else tellSearch(board, step);
    },
  );
  if (answer === null) return "Kuhn's method matches the whole smaller side, which cannot be done here.";
  const total = shown(answer.labels.reduce((sum, label) => sum + label, 0) / factor);
  board.say(
    `Every ${line} is matched in the equality subgraph, so its ${words.weight} is the labels' sum, ${total}, and no assignment ${words.beats}.`,
  );
  return board.frames;
}
