// Parameters that only a reply can tell. The page adds them and asks again.
import type { Exchange } from './exchange.ts';
import { loadsOf } from './reply.ts';
import { type Changes, parametersOf, type Work } from './work.ts';

export function impliedBy({ isEven, route, query }: Work, exchange: Exchange): Changes | undefined {
  const { pointer, read } = exchange.reply;
  const given = parametersOf(query);
  // A first choice has the lowest rank, so choices leave no doubt about the direction.
  const isChoices = parametersOf(read?.parameters).layout === 'choices';
  if (isChoices && !given.objective && (pointer === '/objective' || route === '/general/weighted'))
    return { objective: 'min' };
  const steps = isEven && route === '/assignment' && stepsThatEven(exchange, given['loadCost.right']);
  return steps && steps !== given['loadCost.right'] ? { 'loadCost.right': steps } : undefined;
}

/**
 * A `loadCost` under which evenness comes before the weights. Moving one unit of load changes at most one pair at each
 * right vertex, so a step above their number times the weights' span always pays. The list grows to the largest load.
 */
function stepsThatEven({ graph, reply: { matching } }: Exchange, given = ''): string | undefined {
  if (!graph?.edges.length || !matching) return undefined;
  const weights = graph.edges.map(({ weight = 0 }) => weight);
  const span = weights.reduce((a, b) => Math.max(a, b)) - weights.reduce((a, b) => Math.min(a, b));
  const step = Math.max(Number(given.split(',')[1] ?? 1), 10 ** Math.ceil(Math.log10(graph.columns.length * span + 1)));
  const loads = loadsOf(matching);
  const length = graph.columns.reduce((most, column) => Math.max(most, loads.get(graph.keys[column]) ?? 0), 2);
  return Array.from({ length: Math.max(length, given.split(',').length) }, (_, at) => at * step).join();
}
