/** Why an answer fails. In the message, {0} and {1} stand for `vertices`, whose ids the checker does not know. A group is given as ~index. */
export class BrokenRule extends Error {
  override readonly name = 'BrokenRule';
  readonly vertices: readonly number[];

  constructor(message: string, ...vertices: number[]) {
    super(message);
    this.vertices = vertices;
  }

  explain(nameOf: (vertex: number) => string): string {
    if (this.vertices.length === 0) return this.message;
    return this.message.replace(/\{(\d)\}/g, (_, slot: string) => nameOf(this.vertices[Number(slot)]));
  }
}
