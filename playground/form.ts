import type { Operation } from '../schemas/operations.ts';
import { byId } from './dom.ts';
import type { Request } from './request.ts';

/** Of the service's OpenAPI document, which names the routes and their options. */
export interface Description {
  paths: Record<string, { post?: Operation }>;
  components: { schemas: Record<string, { enum?: string[] }> };
}

export class Form {
  readonly fileInput = byId<HTMLInputElement>('file');
  readonly textInput = byId<HTMLTextAreaElement>('text');
  private readonly routeMenu = byId<HTMLSelectElement>('route');
  private readonly optionMenus = ['objective', 'cardinality'].map(byId<HTMLSelectElement>);
  private readonly queryInput = byId<HTMLInputElement>('query');
  private readonly description: Description;
  /** The options that the page set for the present input, and that must not misread the next. */
  private readonly suggested = new Map<string, string>();

  constructor(description: Description) {
    this.description = description;
    for (const [route, { post }] of Object.entries(description.paths)) {
      if (post?.parameters.some(({ name }) => name === 'echo')) this.routeMenu.append(new Option(post.summary, route));
    }
    this.routeMenu.addEventListener('change', () => this.offerOptions());
    for (const menu of this.optionMenus) menu.addEventListener('change', () => this.suggested.delete(menu.id));
    this.offerOptions();
  }

  read(): Request {
    const apiKey = byId<HTMLInputElement>('key').value.trim();
    return {
      route: this.routeMenu.value,
      query: this.query(),
      body: this.fileInput.files?.[0] ?? this.textInput.value,
      apiKey,
    };
  }

  /** Starts afresh. */
  fill(route: string, body: File | string, query: string): void {
    this.routeMenu.value = route;
    this.offerOptions();
    this.queryInput.value = '';
    this.setBody(body);
    this.suggest(query);
  }

  setBody(body: File | string): void {
    const files = new DataTransfer();
    if (typeof body !== 'string') files.items.add(body);
    this.fileInput.files = files.files;
    this.textInput.value = typeof body === 'string' ? body : '';
    this.textInput.placeholder =
      typeof body === 'string' ? '' : `The file ${body.name} will be sent. Type here to use text instead.`;
    this.dropSuggestions();
  }

  suggest(parameters: string): void {
    for (const [name, value] of new URLSearchParams(parameters)) {
      this.setOption(name, value);
      this.suggested.set(name, value);
    }
  }

  dropSuggestions(): void {
    const query = this.query();
    for (const [name, value] of this.suggested) if (query.get(name) === value) this.setOption(name, '');
    this.suggested.clear();
  }

  private query(): URLSearchParams {
    const query = new URLSearchParams(this.queryInput.value.trim());
    for (const menu of this.optionMenus) if (menu.value !== '') query.set(menu.id, menu.value);
    return query;
  }

  /** In its menu, if it has one. An empty value unsets it. */
  private setOption(name: string, value: string): void {
    const typed = new URLSearchParams(this.queryInput.value.trim());
    const menu = this.optionMenus.find(({ id }) => id === name);
    if (menu) menu.value = value;
    if (menu || value === '') typed.delete(name);
    else typed.set(name, value);
    this.queryInput.value = typed.toString();
  }

  private offerOptions(): void {
    const { paths, components } = this.description;
    for (const menu of this.optionMenus) {
      const parameter = paths[this.routeMenu.value].post?.parameters.find(({ name }) => name === menu.id);
      const name = (parameter?.schema as { $ref: string } | undefined)?.$ref.split('/').pop() ?? '';
      const choices = components.schemas[name]?.enum ?? [];
      menu.replaceChildren(new Option('from the input', ''), ...choices.map((choice) => new Option(choice)));
      byId('weighted').hidden = choices.length === 0;
    }
  }
}
