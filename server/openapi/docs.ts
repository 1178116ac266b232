import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { laidOut } from '../../schemas/laid-out.ts';
import { buildOpenApiDocument, describeForPeople } from './document.ts';
import { PLUGINS, type PluginSettings } from './swagger-plugins.ts';
import { styleSheet } from './swagger-style.ts';

const SETTINGS: PluginSettings = {
  documentName: 'plain.json',
  laidOut,
  jsonParameters: ['timeLimitMs', 'certificate', 'echo'],
};

/** The OpenAPI document, and Swagger UI. */
export async function addDocs(http: FastifyInstance): Promise<void> {
  const document = buildOpenApiDocument();
  let withJobs: object | undefined;
  const uiConfig = {
    layout: 'BaseLayout',
    tryItOutEnabled: true,
    displayRequestDuration: true,
    defaultModelExpandDepth: 2,
  };
  await http.register(swagger, { mode: 'static', specification: { document: document as never } });
  await http.register(swaggerUi, {
    routePrefix: '/docs',
    theme: { title: 'Matchproof API', css: [{ filename: 'layout.css', content: styleSheet(SETTINGS.jsonParameters) }] },
    uiConfig: { ...uiConfig, ...({ plugins: PLUGINS, ...SETTINGS } as object) },
  });
  let forPeople: object | undefined;
  http.get(`/docs/${SETTINGS.documentName}`, () => {
    forPeople ??= describeForPeople();
    return forPeople;
  });
  http.get<{ Querystring: { jobs?: string } }>('/openapi.json', ({ query }) => {
    if (query.jobs !== 'true') return document;
    withJobs ??= buildOpenApiDocument({ withJobs: true });
    return withJobs;
  });
  http.get('/openapi.yaml', (_request, reply) => reply.type('application/yaml').send(http.swagger({ yaml: true })));
}
