/** What kept the page from getting a reply, in words for a person. */
export class Trouble extends Error {
  readonly title: string;

  constructor(title: string, sentence: string) {
    super(sentence);
    this.title = title;
  }
}
