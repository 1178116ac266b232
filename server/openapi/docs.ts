import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { laidOut } from '../../schemas/laid-out.ts';
import type { Operation } from '../../schemas/operations.ts';
import { buildOpenApiDocument } from './document.ts';

/** Puts the example and Execute first. The parameters scroll beside them, or on a phone below them. */
const STYLE = `
.swagger-ui .info, .swagger-ui .scheme-container { margin: 16px 0; padding: 0; box-shadow: none; }
.swagger-ui .opblock-post {
  .opblock-body { display: grid; grid-template-columns: minmax(0, 1fr); }
  .opblock-body > .opblock-section { display: contents; }
  .opblock-description-wrapper { margin: 0; padding: 4px 20px; }
  .opblock-description-wrapper p { margin: 4px 0; }
  .opblock-body > .opblock-description-wrapper { order: -3; }
  .opblock-section-request-body { order: -2; }
  .execute-wrapper, .btn-group { order: -1; padding: 8px 20px; }
  .opblock-section-header { flex-wrap: wrap; }
  .examples-select, select { max-width: 100%; }
  textarea { min-height: 0; height: 15rem; }
  .parameters-container { max-height: 25rem; overflow: auto; }
  .table-container { padding: 0 20px; }
  .parameters-col_description p { margin: 0 0 4px; font-size: 14px; }
  @media (min-width: 60rem) {
    .opblock-body { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
    .opblock-body > * { grid-column: 1 / 3; }
    .opblock-section-request-body { grid-area: 2 / 1 / 4; }
    .opblock-body > .opblock-section > .opblock-section-header { grid-area: 2 / 2; }
    .parameters-container { grid-area: 3 / 2; }
  }
}`;

/** The part of Swagger UI that a plugin is handed. */
interface System {
  getConfigs(): { laidOut: typeof laidOut };
  fn: { getSampleSchema: Sampler };
}
type Sampler = (schema: object, mediaType: string, config: object, example?: unknown) => unknown;
type UpdateSpec = (spec: { paths: Record<string, { post?: Operation }> }) => unknown;

/** Runs in the browser. Swagger UI would print an example with one number a line, and ignore a phone's width. */
function fitOnScreen({ getConfigs, fn: { getSampleSchema: sample } }: System): object {
  const viewport = { name: 'viewport', content: 'width=device-width, initial-scale=1' };
  document.head.append(Object.assign(document.createElement('meta'), viewport));
  const updateJsonSpec =
    (update: UpdateSpec): UpdateSpec =>
    (spec) => {
      for (const { post } of Object.values(spec.paths)) {
        for (const example of Object.values(post?.requestBody.content['application/json'].examples ?? {}))
          example.value = getConfigs().laidOut(example.value as object);
      }
      return update(spec);
    };
  const getSampleSchema: Sampler = (...given) => (typeof given[3] === 'string' ? given[3] : sample(...given));
  return { fn: { getSampleSchema }, statePlugins: { spec: { wrapActions: { updateJsonSpec } } } };
}

/** The OpenAPI document, and Swagger UI. */
export async function addDocs(http: FastifyInstance): Promise<void> {
  const document = buildOpenApiDocument();
  let withJobs: object | undefined;
  const uiConfig = { layout: 'BaseLayout', tryItOutEnabled: true, displayRequestDuration: true };
  await http.register(swagger, { mode: 'static', specification: { document: document as never } });
  await http.register(swaggerUi, {
    routePrefix: '/docs',
    theme: { title: 'Matchproof API', css: [{ filename: 'layout.css', content: STYLE }] },
    uiConfig: { ...uiConfig, ...({ plugins: [fitOnScreen], laidOut } as object) },
  });
  http.get<{ Querystring: { jobs?: string } }>('/openapi.json', ({ query }) => {
    if (query.jobs !== 'true') return document;
    withJobs ??= buildOpenApiDocument({ withJobs: true });
    return withJobs;
  });
  http.get('/openapi.yaml', (_request, reply) => reply.type('application/yaml').send(http.swagger({ yaml: true })));
}
