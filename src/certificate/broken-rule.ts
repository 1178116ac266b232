/**
 * Why an answer fails the check. The checker knows no ids, so {0} and {1} in the message stand for the entries of
 * `vertices`. An entry ~g stands for group g.
 */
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
