import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { echoed } from '../support/call.js';
import { range } from '../support/range.js';
import { screenshot } from './browser.js';
import {
  choose,
  DEVICES,
  drawn,
  EXAMPLES,
  expectLegible,
  fileName,
  press,
  solve,
  usePlayground,
} from './playground-support.js';

const openPlayground = usePlayground();

/** Plays to the end and back, and returns the sentences. Each step must look the same both ways. */
async function playThrough(page, look) {
  const count = Number((await page.textContent('#counter')).split(' of ')[1]);
  const views = [];
  const view = (name) =>
    page.evaluate((pressed) => {
      [...document.querySelectorAll('.controls button')].find(({ textContent }) => textContent === pressed)?.click();
      return [document.querySelector('#sentence').textContent, document.querySelector('#steps figure').innerHTML];
    }, name);
  for (const step of range(count)) {
    views.push(await view(step > 0 ? 'Next' : null));
    await expectLegible(page);
    await look?.(step);
  }
  const sentences = views.map(([sentence]) => sentence);
  expect(
    sentences.filter(
      (sentence) => !/^[^.]+\.$/.test(sentence.replace(/\d\.\d/g, '')) || /undefined|NaN/.test(sentence),
    ),
  ).toEqual([]);
  for (const step of range(count - 1).reverse()) {
    expect(await view('Back')).toEqual(views[step]);
  }
  return sentences;
}

describe.each(Object.entries(DEVICES))('on a %s', (device, options) => {
  test.each(EXAMPLES)(
    '"$summary" is solved, drawn and proven',
    async ({ summary, route, text, file, query = '', startsOnSteps }) => {
      const answer = echoed(query ? `${route}?${query}` : route, text ?? readFileSync(`examples/${file}`));
      const { matrix, points, vertices } = answer.graph;
      const page = await openPlayground(options);
      const headline = await choose(page, summary);
      expect(headline).toMatch(
        new RegExp(`^${answer.size} \\w+, weight ${Number(answer.weight.toPrecision(7)).toString().slice(0, 5)}`),
      );
      expect(await page.locator('#steps').isVisible()).toBe(Boolean(startsOnSteps));
      if (startsOnSteps) await press(page, 'Answer');

      const bound = Number((await page.textContent('#proof')).split(' = ')[1]);
      expect(bound).toBeCloseTo(answer.cover ? answer.matching.length : answer.weight, 3);
      expect(await page.locator('#pairs tr').count()).toBe(1 + answer.size);
      const chosen = (answer.repeated ?? answer.cover ?? answer.matching).length;
      expect(await drawn(page, ':is(.edge, .cell).chosen')).toBe(matrix && vertices ? 2 * chosen : chosen);
      expect(await drawn(page, '.name')).toBe(points ? await drawn(page, '.vertex') : 0);
      expect(await drawn(page, '.set')).toBe(matrix || points ? 0 : answer.certificate.oddSets.length);
      await expectLegible(page);
      await screenshot(page, fileName(device, summary));

      if ((await page.locator('#steps').count()) === 0) return;
      await press(page, 'Step by step');
      const shoot = (step) =>
        startsOnSteps && screenshot(page, fileName(device, summary, step + 100), { of: '#steps' });
      const sentences = await playThrough(page, shoot);
      expect(sentences.at(-1)).toContain(
        route === '/assignment' ? `sum, ${answer.weight},` : `size ${answer.size} is the maximum`,
      );
      expect(await page.textContent('#steps')).toContain('The service itself uses faster methods');
    },
  );

  test('a 12 × 12 matrix shows every cell', async () => {
    const random = new Random(1);
    const page = await openPlayground(options);
    const matrix = range(12).map(() => range(12).map(() => random.below(100)));
    const [left, right] = ['person', 'evening shift'].map((word) => range(12).map((at) => `${word} ${at + 1}`));
    await solve(page, '/assignment', { objective: 'min', left, right, matrix });
    expect(await page.locator('#answer .cell').allTextContents()).toEqual(matrix.flat().map(String));
    await expectLegible(page);
    await screenshot(page, fileName(device, 'twelve'));
    await press(page, 'Step by step');
    await playThrough(page);
  });

  test('random graphs, with long ids, loops and parallel edges, are legible and can be played', async () => {
    const random = new Random(2);
    const page = await openPlayground(options);
    for (const [at, count] of [2, 3, 6, 9, 14, 20, 24, 30, 31, 120].entries()) {
      const id = () => `${at % 2 ? 'the corner of street ' : ''}${random.below(count)}`.split(' ').reverse().join(' ');
      const edges = range(2 * count).map(() => [id(), id(), random.below(1000) / 10]);
      for (const route of ['/general/weighted', '/general/max', '/assignment'].slice(0, count > 60 ? 2 : 3)) {
        await solve(page, route, { edges }, route === '/assignment' ? 'objective=min' : '');
        expect(await drawn(page, '.edge')).toBe(edges.length);
        await expectLegible(page);
        if (route === '/general/weighted')
          await screenshot(page, fileName(device, 'random', count), { of: '#answer figure' });
        if (count > 14 || (await page.locator('#steps').count()) === 0) continue;
        await press(page, 'Step by step');
        await playThrough(page);
      }
    }
  });
});

test('forced and impossible pairs are shown, in a graph and in a matrix', async () => {
  const page = await openPlayground();
  await choose(page, 'Forced and impossible pairs');
  expect([await drawn(page, '.always'), await drawn(page, '.never')]).toEqual([2, 2]);
  await solve(page, '/bipartite/max', '{"structure": true, "matrix": [[1, 1, 0], [0, 1, 1], [0, 0, 1]]}');
  expect([await drawn(page, '.always'), await drawn(page, '.never')]).toEqual([3, 2]);
});

test('points lie to scale, with north up', async () => {
  const page = await openPlayground();
  const places = async (request) => {
    await solve(page, '/general/weighted', request);
    const [a, b] = await Promise.all((await page.locator('.vertex').all()).map((dot) => dot.boundingBox()));
    return (a.y - b.y) / (b.x - a.x);
  };
  expect(
    await places({
      points: [
        [0, 0],
        [4, 3],
      ],
    }),
  ).toBeCloseTo(3 / 4);
  expect(
    await places({
      points: [
        [59, 10],
        [61, 12],
      ],
      metric: 'haversine',
    }),
  ).toBeCloseTo(2);
});

test('a blossom is one vertex while it is shrunk', async () => {
  const page = await openPlayground();
  await choose(page, 'Edmonds shrinks and expands a blossom');
  const counts = [];
  await playThrough(page, async () => counts.push(await drawn(page, '.vertex')));
  expect([counts[0], Math.min(...counts), counts.at(-1)]).toEqual([10, 2, 10]);
});
