// The examples of Swagger UI and the playground.
import type { RequestOf } from './requests.ts';
import type { SolvingRoute } from './routes.ts';

export type Examples<Request> = Record<string, { summary: string; value: Request }>;

// biome-ignore format: a graph reads best on a few lines
export const EXAMPLES: { [R in SolvingRoute]: Examples<RequestOf<R>> } = {
  '/assignment': {
    shifts: {
      summary: 'The cheapest shifts; null forbids a pair',
      value: {
        objective: 'min', left: ['ana', 'bo', 'cy'], right: ['day', 'evening', 'night'],
        matrix: [[4, 1, 3], [2, 0, 5], [3, 2, null]],
      },
    },
    tracking: {
      summary: 'Tracks to detections, only where closer than a threshold',
      value: { objective: 'min', threshold: 0.5, matrix: [[0.125, 0.75, 0.875], [0.25, 0.625, 0.75]] },
    },
    reviewers: {
      summary: 'Two reviewers for each paper',
      value: {
        objective: 'max', capacity: { left: 2, right: { ana: 2, bo: 1, cy: 1 } },
        edges: [['p1', 'ana', 9], ['p1', 'bo', 7], ['p1', 'cy', 4], ['p2', 'ana', 6], ['p2', 'bo', 8], ['p2', 'cy', 7]],
      },
    },
    minimum: {
      summary: 'A minimum: every shift gets someone',
      value: {
        objective: 'min', left: ['ana', 'bo', 'cy', 'di'], right: ['day', 'evening', 'night'],
        capacity: { right: 2 }, minimum: { right: 1 },
        matrix: [[1, 3, 9], [2, 4, 6], [3, 1, 8], [4, 2, 9]],
      },
    },
    required: {
      summary: 'A required pair, and the best around it',
      value: {
        objective: 'min', left: ['ana', 'bo', 'cy'], right: ['day', 'evening', 'night'], required: [['bo', 'night']],
        matrix: [[4, 1, 3], [2, 0, 5], [3, 2, null]],
      },
    },
    bottleneck: {
      summary: 'The bottleneck: nobody waits long',
      value: {
        objective: 'min', bottleneck: true, left: ['ana', 'bo', 'cy'], right: ['cab 1', 'cab 2', 'cab 3'],
        matrix: [[1, 6, 14], [8, 2, 7], [6, 13, 11]],
      },
    },
    alternatives: {
      summary: 'The best, and three alternatives',
      value: {
        objective: 'max', alternatives: 3, left: ['ana', 'bo', 'cy'], right: ['alto', 'bass', 'tenor'],
        matrix: [[9, 4, 6], [5, 8, 7], [6, 7, 8]],
      },
    },
    dispatch: {
      summary: 'Points on the globe: crews to harbours',
      value: {
        metric: 'haversine', round: true, left: ['Paris', 'Berlin', 'Milan'], right: ['Le Havre', 'Hamburg', 'Genoa', 'Gdansk'],
        points: { left: [[48.86, 2.35], [52.52, 13.4], [45.46, 9.19]], right: [[49.49, 0.11], [53.55, 9.99], [44.41, 8.93], [54.35, 18.65]] },
      },
    },
  },
  '/bipartite/max': {
    staffing: {
      summary: 'Three people want the same two jobs',
      value: {
        edges: [['ana', 'bar'], ['ana', 'till'], ['bo', 'bar'], ['cy', 'till'], ['di', 'bar'], ['di', 'door'], ['di', 'grill']],
      },
    },
    structure: {
      summary: 'Forced and impossible pairs',
      value: {
        structure: true,
        edges: [['ana', 'bar'], ['ana', 'till'], ['bo', 'bar'], ['bo', 'till'], ['cy', 'till'], ['cy', 'door'], ['di', 'door'], ['di', 'grill']],
      },
    },
  },
  '/general/max': {
    hub: {
      summary: 'Three triangles around one hub',
      value: {
        edges: [
          ['a1', 'a2'], ['a2', 'a3'], ['a3', 'a1'], ['b1', 'b2'], ['b2', 'b3'], ['b3', 'b1'],
          ['c1', 'c2'], ['c2', 'c3'], ['c3', 'c1'], ['hub', 'a1'], ['hub', 'b1'], ['hub', 'c1'],
        ],
      },
    },
  },
  '/general/weighted': {
    blossom: {
      summary: 'A heavy triangle, which the proof needs as an odd set',
      value: { edges: [['a', 'b', 8], ['a', 'c', 9], ['b', 'c', 10], ['c', 'd', 7], ['a', 'e', 2], ['d', 'e', 3]] },
    },
    tournament: {
      summary: 'Pair every player, with the closest ratings',
      value: {
        objective: 'min', cardinality: 'perfect', vertices: ['ana', 'bo', 'cy', 'di'],
        matrix: [[0, null, 40, 90], [null, 0, 30, 70], [40, 30, 0, 50], [90, 70, 50, 0]],
      },
    },
    points: {
      summary: 'Points in the plane: the shortest pairing',
      value: { points: [[0, 0], [2, 3], [4, 0], [9, 1], [11, 4], [13, 1], [1, 8], [5, 7], [8, 8], [13, 8]] },
    },
  },
  '/bipartite/edge-cover': {
    samples: {
      summary: 'The fewest samples that show every shape and colour',
      value: { edges: [['cube', 'red'], ['cube', 'blue'], ['ball', 'red'], ['cone', 'red'], ['cone', 'green'], ['cube', 'gold']] },
    },
  },
  '/general/edge-cover': {
    star: {
      summary: 'The fewest edges that touch every vertex',
      value: { edges: [['hub', 'a'], ['hub', 'b'], ['hub', 'c'], ['c', 'd']] },
    },
  },
  '/general/postman': {
    streets: {
      summary: 'The shortest round over every street',
      value: {
        start: 'depot',
        edges: [['depot', 'mill', 4], ['mill', 'church', 3], ['church', 'school', 2], ['school', 'depot', 5], ['depot', 'church', 9]],
      },
    },
    oneWay: {
      summary: 'Every street, ending elsewhere',
      value: {
        start: 'depot', end: 'school',
        edges: [['depot', 'mill', 4], ['mill', 'church', 3], ['church', 'school', 2], ['school', 'depot', 5], ['depot', 'church', 9]],
      },
    },
  },
};

// biome-ignore format: as above
export const VERIFY_EXAMPLES: Examples<object> = {
  proven: {
    summary: 'A certificate is checked, and no solver runs',
    value: {
      route: '/assignment',
      request: { objective: 'min', matrix: [[4, 1], [2, 5]] },
      answer: { matching: [[0, 1], [1, 0]], certificate: { labels: { left: { 0: 1, 1: 2 }, right: {} } } },
    },
  },
  greedy: {
    summary: 'A bare matching is compared with the best',
    value: {
      route: '/general/weighted',
      request: { edges: [['a', 'b', 5], ['b', 'c', 6], ['c', 'd', 5]] },
      answer: { matching: [['b', 'c']] },
    },
  },
};
