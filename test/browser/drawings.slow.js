import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { MENU } from '../../playground/examples.ts';
import { echoed } from '../support/call.js';
import { range } from '../support/range.js';
import { screenshot } from './browser.js';
import {
  choose,
  DEVICES,
  drawn,
  drawnSum,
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
  async function checkExample(page, { summary, route, text, file, query = '' }, startsOnSteps) {
    const answer = echoed(query ? `${route}?${query}` : route, text ?? readFileSync(`examples/${file}`));
    const { matrix, points, vertices } = answer.graph;
    expect(await choose(page, summary)).toMatch(new RegExp(`^(All )?${answer.size} `));
    expect(await page.locator('#steps').isVisible()).toBe(startsOnSteps);
    if (startsOnSteps) await press(page, 'Answer');

    const bound = answer.cover ? answer.matching.length : answer.weight;
    expect(Number((await page.textContent('#proof th:last-child')).replace('≈', ''))).toBeCloseTo(bound, 3);
    if (!points) expect(await drawnSum(page)).toBeCloseTo(bound, 9);
    expect(await page.locator('#pairs tr').count()).toBe(1 + answer.size);
    const chosen = (answer.repeated ?? answer.cover ?? answer.matching).length;
    expect(await drawn(page, ':is(.edge, .cell).chosen')).toBe(matrix && vertices ? 2 * chosen : chosen);
    expect(await drawn(page, '.name')).toBe(points ? await drawn(page, '.vertex') : 0);
    expect(await drawn(page, '.set')).toBe(matrix || points ? 0 : answer.certificate.oddSets.length);
    await expectLegible(page);
    await screenshot(page, fileName(device, summary));

    await press(page, 'Step by step');
    if ((await page.locator('#steps').count()) === 0)
      return expect(await page.innerText('#no-steps')).toMatch(/^[A-Z].+\.$/);
    const shoot = (step) => startsOnSteps && screenshot(page, fileName(device, summary, step + 100), { of: '#steps' });
    const sentences = await playThrough(page, shoot);
    expect(sentences.at(-1)).toContain(
      route === '/assignment' ? `sum, ${answer.weight},` : `size ${answer.size} is the maximum`,
    );
    expect(await page.textContent('#steps')).toContain('The service itself uses faster methods');
  }

  test.each(Object.keys(MENU))('the examples of "%s" are solved, drawn and proven', async (group) => {
    const page = await openPlayground(options);
    for (const example of MENU[group]) await checkExample(page, example, group === 'Step by step');
  });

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
  const places = async (request, query) => {
    await solve(page, '/general/weighted', request, query);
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
  const acrossTheDateLine = '{"metric": "haversine", "points": [[59, 179], [61, -179]]}';
  expect(await places(acrossTheDateLine)).toBeCloseTo(2);
  for (const table of ['id,lat,lon\na,59,10\nb,61,12', 'id,lon,lat\na,10,59\nb,12,61'])
    expect(await places(table, 'layout=points')).toBeCloseTo(2);
});

test('a blossom is one vertex while it is shrunk', async () => {
  const page = await openPlayground();
  await choose(page, 'Edmonds shrinks and expands a blossom');
  const counts = [];
  await playThrough(page, async () => counts.push(await drawn(page, '.vertex')));
  expect([counts[0], Math.min(...counts), counts.at(-1)]).toEqual([10, 2, 10]);
});

test("a postman's round has a start, and its steps are numbered and point the way", async () => {
  const page = await openPlayground();
  await choose(page, 'Every street, ending elsewhere');
  expect(await page.locator('.vertex:is(.start, .end) title').allTextContents()).toEqual(['depot', 'school']);
  const steps = await page.evaluate(() => {
    const placeOf = (part) => part.transform.baseVal[0].matrix;
    const vertices = [...document.querySelectorAll('.vertex')];
    const named = (name) => placeOf(vertices.find((vertex) => vertex.firstChild.textContent === name));
    return [...document.querySelectorAll('.step')].map((step) => {
      const { cells } = document.querySelector('#pairs').rows[step.textContent];
      const [from, to, tip] = [named(cells[1].textContent), named(cells[2].textContent), placeOf(step.firstChild)];
      return [Number(step.textContent), tip.a * (to.e - from.e) + tip.b * (to.f - from.f) > 0];
    });
  });
  expect(steps.sort()).toEqual(range(6).map((at) => [at + 1, true]));
});

test('long names are told apart, and so are unnamed rows and columns', async () => {
  const page = await openPlayground(DEVICES.phone);
  const names = ['north', 'south'].flatMap((wing) =>
    range(3).map((floor) => `The laboratory in the ${wing} wing, on floor ${floor}, for the afternoon`),
  );
  await solve(page, '/bipartite/max', { edges: names.map((name) => [name, 'x']) });
  expect(new Set(await page.locator('#answer .vertex .body + text').allTextContents()).size).toBe(7);
  await solve(page, '/bipartite/max', { left: names, matrix: names.map(() => [1]) });
  expect(new Set(await page.locator('#answer th[scope=row]').allTextContents()).size).toBe(6);
  await solve(page, '/bipartite/max', { matrix: [[1]] });
  await press(page, 'Step by step');
  expect((await playThrough(page)).join(' ')).toContain('row 0 – col 0 is an augmenting path');
});

test('the drawn proof adds up under every rule', async () => {
  const random = new Random(3);
  const page = await openPlayground();
  const [left, right] = [[...'abcde'], [...'wxyz']];
  const capacity = { left: 2, right: 3 };
  const groups = [{ name: 'early', side: 'right', members: ['w', 'x'], each: { max: 1 }, total: { max: 3 } }];
  const rules = [
    { capacity, minimum: { right: 2 }, required: [['a', 'w']], forbidden: [['b', 'w']] },
    { capacity, pairs: 4 },
    { required: [['a', 'w']], threshold: 9 },
    { capacity, loadCost: { right: [0, 4, 9] }, unmatchedCost: { left: 7 } },
    { capacity, groups },
    { capacity: { left: 40, right: 30 }, amounts: true },
  ];
  for (const [rule, objective] of rules.flatMap((each) => ['min', 'max'].map((aim) => [each, aim]))) {
    const request = { objective, left, right, matrix: left.map(() => right.map(() => random.below(20))), ...rule };
    await solve(page, '/assignment', request);
    const { weight, penalty = 0, size } = echoed('/assignment', request);
    const net = objective === 'min' ? weight + penalty : weight - penalty;
    expect([rule, await drawnSum(page)]).toEqual([rule, net]);
    const status = await page.textContent('#status');
    if (rule.loadCost) expect(status).toContain(`penalties of ${penalty}, makes ${net}.`);
    if (rule.amounts) expect(status).toContain(`${size} units, total ${weight}`);
    if (rule.required) expect(await page.textContent('#meaning')).toContain('Every rival has a – w.');
    await screenshot(page, fileName('proof', objective, ...Object.keys(rule)), { of: '#result' });
  }
});
