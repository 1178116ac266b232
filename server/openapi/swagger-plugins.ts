// Plugins for Swagger UI. The browser is sent each function's source, so a plugin may use nothing outside itself.
import type { laidOut } from '../../schemas/laid-out.ts';
import type { Operation } from '../../schemas/operations.ts';

export interface PluginSettings {
  /** Relative to the page's `json`. */
  readonly documentName: string;
  readonly laidOut: typeof laidOut;
  /** The query parameters that are shown beside a JSON body. It has fields for the others, or no use for them. */
  readonly jsonParameters: readonly string[];
}

type PathMethod = [path: string, method: string];
type Component<Props> = (props: Props) => unknown;
type Sampler = (schema: object, mediaType: string, config: object, example?: unknown) => unknown;
type Wrapper<Args extends unknown[]> = (
  action: (...args: Args) => unknown,
  system: System,
) => (...args: Args) => unknown;

/** The part of Swagger UI that the plugins use. */
interface System {
  React: { createElement(type: unknown, props: object | null, ...children: unknown[]): unknown };
  getConfigs(): PluginSettings;
  fn: { getSampleSchema: Sampler };
  oas3Selectors: {
    requestContentType(...operation: PathMethod): string | null;
    requestBodyValue(...operation: PathMethod): unknown;
  };
  oas3Actions: { setRequestBodyValue(change: { value: unknown; pathMethod: PathMethod }): void };
  specActions: {
    changeParam(operation: PathMethod, name: string, place: string, value: string): void;
    clearResponse(...operation: PathMethod): void;
  };
  layoutActions: { show(key: string[], isShown: boolean): void };
}

/** Loads the document that is written for people, in place of the generators'. */
function loadPlainDocument({ getConfigs }: System): object {
  const download: Wrapper<[string]> = (load) => (url) => load(new URL(getConfigs().documentName, url).href);
  return { statePlugins: { spec: { wrapActions: { download } } } };
}

/** Swagger UI would print an example with one number a line, and ignore a phone's width. */
function fitOnScreen({ getConfigs, fn: { getSampleSchema: sample } }: System): object {
  const viewport = { name: 'viewport', content: 'width=device-width, initial-scale=1' };
  document.head.append(Object.assign(document.createElement('meta'), viewport));
  const updateJsonSpec: Wrapper<[{ paths: Record<string, { post?: Operation }> }]> = (update) => (spec) => {
    for (const { post } of Object.values(spec.paths)) {
      for (const example of Object.values(post?.requestBody.content['application/json'].examples ?? {}))
        example.value = getConfigs().laidOut(example.value as object);
    }
    return update(spec);
  };
  const getSampleSchema: Sampler = (...given) => (typeof given[3] === 'string' ? given[3] : sample(...given));
  return { fn: { getSampleSchema }, statePlugins: { spec: { wrapActions: { updateJsonSpec } } } };
}

/** Prints an answer with one pair a line. A long text gets no colours, which cost an element for each token. */
function showLongAnswers({ React, getConfigs }: System): object {
  const [mostColoured, mostShown] = [10_000, 1_000_000];
  type Code = { children: string; language?: string; className?: string };
  const HighlightCode = (Original: Component<Code>) => (props: Code) => {
    const isObject = props.language === 'json' && /^\{\n {2}"[\w-]+": /.test(props.children);
    return React.createElement(
      Original,
      props,
      isObject ? getConfigs().laidOut(JSON.parse(props.children)) : props.children,
    );
  };
  const SyntaxHighlighter = (Original: Component<Code>) => (props: Code) => {
    const { children: text, className = '' } = props;
    if (!(text?.length > mostColoured)) return React.createElement(Original, props);
    const shown = text.length > mostShown ? `${text.slice(0, mostShown)}\n… Copy or Download has the rest.` : text;
    return React.createElement('pre', { className: `${className} microlight long-text` }, shown);
  };
  return { wrapComponents: { HighlightCode, SyntaxHighlighter } };
}

/**
 * Swagger UI keeps one body for all media types, so a file would replace the JSON text, and be sent in its place.
 * Here the text comes back with its type, and the parameters that are hidden beside it are not sent.
 */
function keepBodiesApart(): object {
  const json = 'application/json';
  const texts = new Map<string, unknown>();
  const setRequestContentType: Wrapper<[{ value: string; pathMethod: PathMethod }]> =
    (set, { oas3Selectors, oas3Actions, specActions }) =>
    (change) => {
      const { value: type, pathMethod } = change;
      const before = oas3Selectors.requestContentType(...pathMethod);
      if (before === json) texts.set(pathMethod[0], oas3Selectors.requestBodyValue(...pathMethod));
      if (before && before !== type) {
        oas3Actions.setRequestBodyValue({ value: undefined, pathMethod });
        specActions.clearResponse(...pathMethod);
        // The caller may clear the body after this action.
        if (type === json)
          setTimeout(() => oas3Actions.setRequestBodyValue({ value: texts.get(pathMethod[0]), pathMethod }));
      }
      return set(change);
    };
  const executeRequest: Wrapper<[{ pathName: string; method: string; parameters: Record<string, unknown> }]> =
    (execute, { oas3Selectors, getConfigs }) =>
    (request) => {
      if (oas3Selectors.requestContentType(request.pathName, request.method) !== json) return execute(request);
      const isShown = (key: string): boolean =>
        !key.startsWith('query.') || getConfigs().jsonParameters.includes(key.slice('query.'.length));
      const parameters = Object.entries(request.parameters).filter(([key]) => isShown(key));
      return execute({ ...request, parameters: Object.fromEntries(parameters) });
    };
  return {
    statePlugins: { oas3: { wrapActions: { setRequestContentType } }, spec: { wrapActions: { executeRequest } } },
  };
}

/** Brings each reply into view. A job's 202 gets a button that opens its result, with the id filled in. */
function followReplies(): object {
  type Props = { response: { get(name: 'status'): number; get(name: 'text'): string }; method: string };
  const liveResponse = (Original: Component<Props>, system: System) => (props: Props) => {
    const { createElement } = system.React;
    const openResult = (): void => {
      const { id } = JSON.parse(props.response.get('text'));
      for (const operation of [
        ['/jobs/{id}', 'get'],
        ['/jobs/{id}', 'delete'],
        ['/jobs/{id}/result', 'get'],
      ] as PathMethod[])
        system.specActions.changeParam(operation, 'id', 'path', id);
      system.layoutActions.show(['operations-tag', 'Jobs'], true);
      system.layoutActions.show(['operations', 'Jobs', 'getJobResult'], true);
      setTimeout(() => document.getElementById('operations-Jobs-getJobResult')?.scrollIntoView());
    };
    const isJob = props.method === 'post' && props.response.get('status') === 202;
    const button = isJob && createElement('button', { className: 'btn', onClick: openResult }, "Get the job's result");
    return createElement('div', { className: 'live-response' }, button, createElement(Original, props));
  };
  const setResponse: Wrapper<[string, string, object]> = (set) => (path, method, response) => {
    setTimeout(() => {
      const summary = document.querySelector(`.opblock-${method} [data-path="${path}"]`);
      const reply = summary?.closest('.opblock')?.querySelector('.live-response');
      const top = reply?.getBoundingClientRect().top ?? 0;
      if (top < 0 || top > window.innerHeight / 2) reply?.scrollIntoView();
    }, 50);
    return set(path, method, response);
  };
  return { wrapComponents: { liveResponse }, statePlugins: { spec: { wrapActions: { setResponse } } } };
}

export const PLUGINS = [loadPlainDocument, fitOnScreen, showLongAnswers, keepBodiesApart, followReplies];
