// The header names that people and their tools use.
import { NONE } from '../../model/graph.ts';

function pairs(text: string): string[][] {
  return text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split('/'));
}

function anyOf(words: string): RegExp {
  return new RegExp(`^(${words.trim().split(/\s+/).join('|')})$`);
}

/** Each entry names the first end of an edge and the second. */
const END_NAMES = pairs(`
  source/target from/to src/dst src/dest src/tgt source/destination source/dest origin/destination fromnode/tonode
  fromnodeid/tonodeid fromid/toid sourceid/targetid leftid/rightid row/column row/col worker/task worker/job
  person/job person/task agent/task paper/reviewer level0/level1 var1/var2`);
/** These may as well be two columns of a matrix. */
const WEAK_END_NAMES = pairs(`
  node1/node2 left/right start/end tail/head nodea/nodeb vertex1/vertex2 id1/id2 player1/player2 u/v i/j v1/v2`);

const WEIGHT_NAME = anyOf('(weight|cost|distance|score|length|value|price|profit|affinity|dist|w)s? freq');
const INDEX_NAME = anyOf(
  '(id|index|idx|row|no|nr|label|key|rowname)s? s[lr]?no serial(no|number)? unnamed\\d+ level\\d',
);
const ROLE_NAME = anyOf(`
  (\\w*name|worker|person|agent|employee|student|driver|courier|rider|player|reviewer|paper|user|item|task|job|shift)s?
  (machine|node|vertex|course|project|team|member|candidate|applicant|order|customer|teacher|room|variable|year)s?
  (mentor|mentee|volunteer|participant|nurse|doctor|supplier|vehicle|city|site|staff|who|what|people)s? email\\w*
  roll matric\\w* matrikel\\w*`);
const NAME_PART = anyOf(
  '(first|last|sur|given|family|fore|f|l)name first last (vor|nach)name (pr[eé])?nom nombre apellidos?',
);
const TIME_NAME = anyOf(
  'timestamp zeitstempel horodateur marcatemporal (start|completion|lastmodified)time submitted\\w*',
);
const CAPACITY_NAME = anyOf(`
  (slot|seat|quota)s? places capacity supply demand vacancies
  max(imum)?(load|shifts|tasks|jobs|students|size|capacity|places|seats|slots|papers|reviews)?`);
/** A number under such a title is a weight, though it may stand before the second end. */
const PREFERENCE_NAME = anyOf(
  '(pref(erence)?|choice)?rank(ing)? (pref(erence)?|choice)(order|number|no) pref(erence)? priority rating bid',
);
/** With another column it may name a place in a timetable. */
const PERIOD_NAME = anyOf('(day|date|week|period|hour|slot|session|round)(id|no|number|index)?');
const ATTRIBUTE_NAME = anyOf(`
  age alter year jahr année semesters? terms? tenure credits salary grade c?gpa class klasse classe level seniority experience gender sex priority
  hours lat(itude)? lon(gitude)? lng count phone zip(code)? progress duration\\w* finished
  (group|team)(size|no|number)? section cohort size weight budget overall rank(ing)? rating seed`);
/** Such as "Employee max hours" or "Number of shifts". */
const AMOUNT_NAME =
  /(max(imum)?|min(imum)?|num(ber)?(of)?|howmany|preferred|desired|weekly|yearsof)(weekly|daily)?(hour|shift|slot|load|paper|review|student|task|job|day|course|section|project|place|seat|size|capacity|experience)/;
const AVERSION_NAME =
  /\b(least|avoid|veto(es)?|dislikes?|unavailab\w+|not (available|want|like)|cannot|can.t|conflicts?|excluded?|blacklist)\b/;
const RULE_NAME = anyOf(`
  oneway directed direction reverse\\w+ required mandatory forbidden banned allowed available eligible conflict
  active enabled disabled blocked excluded? forbid prohibited disallowed min(imum)?`);

export const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
/** The first three in German, French, Spanish, Italian, Portuguese and Dutch. Later ranks follow by their place. */
const FOREIGN_ORDINALS = [
  'erste?r?|premiere?|primer[ao]?|prima|primeira|eerste',
  'zweite?r?|deuxieme|segund[ao]|seconda|tweede',
  'dritte?r?|troisieme|tercer[ao]?|terza|terceira|derde',
];
const RANK = `(${[...ORDINALS, ...FOREIGN_ORDINALS].join('|')}|\\d{1,3})(?:st|nd|rd|th|er|e|eme)?`;

function rankPattern(nouns: string): RegExp {
  return new RegExp(`(?:^| )(?:${RANK} (?:\\S+ )?(?:${nouns})|(?:${nouns}) (?:no |number )?${RANK})(?: |$)`);
}

const CHOICE_NOUNS =
  'choice|preference|pref|pick|wish|wahl|wunsch|choix|voeu|vœu|preferencia|preferenza|scelta|escolha|keuze|voorkeur';
const WEAK_CHOICE_NOUNS = 'option|rank|priority|opcion|opcao';
const CHOICE_NAME = rankPattern(CHOICE_NOUNS);
const WEAK_CHOICE_NAME = rankPattern(WEAK_CHOICE_NOUNS);
const REMARK_ON_CHOICE = /^(why|reasons?|explain|comments?|motivation)\b|\b(reasons?|comments?|motivation)$/i;
/** Most names have none, and are spared patterns that take milliseconds to compile. */
const ANY_CHOICE_NOUN = new RegExp(`${CHOICE_NOUNS}|${WEAK_CHOICE_NOUNS}`, 'i');

/** A pattern for all of Unicode takes a millisecond to compile, which the command would notice. */
const BEYOND_ASCII = /[^ -~]/;
const ACCENTS = /[\u0300-\u036f]/g;

/** The start of a name, without case, blanks and punctuation. */
export function folded(name: string): string {
  const start = name.slice(0, 200).toLowerCase();
  return start.replace(BEYOND_ASCII.test(start) ? /[^\p{L}\p{N}]/gu : /[^a-z\d]/g, '');
}

/** The columns of the two ends, if the header has a usual pair of names. */
export function findEnds(header: readonly string[]): { ends: [number, number]; isWeak: boolean } | null {
  const names = header.map(folded);
  const found = [...END_NAMES, ...WEAK_END_NAMES].find((pair) => pair.every((name) => names.includes(name)));
  return found
    ? { ends: [names.indexOf(found[0]), names.indexOf(found[1])], isWeak: !END_NAMES.includes(found) }
    : null;
}

/** Also with a unit after it: "Cost (EUR)", "distance_km". */
export function isWeightName(name: string): boolean {
  return (
    WEIGHT_NAME.test(folded(name)) || WEIGHT_NAME.test(/^[a-z]{2,}(?=[\s_([]+\D)/.exec(name.toLowerCase())?.[0] ?? '')
  );
}

/** The title of a person's first or last name. */
export function isNamePart(name: string): boolean {
  return NAME_PART.test(folded(name));
}

export function isPreferenceName(name: string): boolean {
  return PREFERENCE_NAME.test(folded(name));
}

export function isPeriodName(name: string): boolean {
  return PERIOD_NAME.test(folded(name));
}

/** The title of what a person does not want, such as "Least preferred" or "Unavailable dates". */
export function isAversionName(name: string): boolean {
  return AVERSION_NAME.test(name.slice(0, 200).toLowerCase().replaceAll('_', ' '));
}

/** The title of a column that numbers the rows. Data frames leave it empty. */
export function isIndexName(name: string): boolean {
  return name === '' || name === '#' || INDEX_NAME.test(folded(name));
}

/** The title of a column of ids, such as "order_id", "Student" or "from \ to". */
export function isIdName(name: string): boolean {
  const plain = folded(name);
  const isSuffixed = /[\s_.-]id$|[a-z]I[dD]$/.test(name) || /[\s_.-](ID|Id)$/.test(name);
  return (
    INDEX_NAME.test(plain) || ROLE_NAME.test(plain.replace(/(id|no|number)$/, '')) || isSuffixed || /\\/.test(name)
  );
}

/** What R calls columns that have no name. */
export function isDefaultName(name: string): boolean {
  return /^(V|X|Var|Column)\d+$/.test(name);
}

export function isTimeName(name: string): boolean {
  return TIME_NAME.test(folded(name));
}

/** The title of a number that tells of the row's person, and of no pair. */
export function isAttributeName(name: string): boolean {
  return ATTRIBUTE_NAME.test(folded(name)) || AMOUNT_NAME.test(folded(name));
}

export function isCapacityName(name: string): boolean {
  return CAPACITY_NAME.test(folded(name));
}

/** Whether the column seems to restrict the problem, so that leaving it out may change the answer. */
export function isRuleName(name: string): boolean {
  return RULE_NAME.test(folded(name)) || isCapacityName(name);
}

export function isUnitName(name: string): boolean {
  return /^[([]\D{1,12}[)\]]$|^(in )?(k?m|mi|miles|s|secs?|seconds|mins?|minutes|h|hrs?|hours|days|kg|eur|usd|gbp|pts|points|[$€£%])$/i.test(
    name,
  );
}

export function isTotalName(name: string): boolean {
  return /^((grand|row|col|column)?(total|sum)s?|all|mean|average|avg|count|gesamt|summe)$/.test(folded(name));
}

/** The rank in a title such as "2nd choice" or "Preference 2". */
export function choiceRank(name: string): { rank: number; isWeak: boolean } | null {
  const start = name.slice(0, 200).normalize('NFD').replace(ACCENTS, '');
  if (!ANY_CHOICE_NOUN.test(start) || REMARK_ON_CHOICE.test(name)) return null;
  const spaced = start.replace(/(\p{Ll})(?=[\p{Lu}\d]|wunsch|wahl)/gu, '$1 ');
  const words = spaced.toLowerCase().replace(/[^\p{L}\d]+/gu, ' ');
  const strong = CHOICE_NAME.exec(words);
  const found = strong ?? WEAK_CHOICE_NAME.exec(words);
  if (found === null) return null;
  const rank = found[1] ?? found[2];
  const foreign = /\d/.test(rank) ? NONE : FOREIGN_ORDINALS.findIndex((words) => anyOf(words).test(rank));
  return { rank: ORDINALS.indexOf(rank) + 1 || foreign + 1 || Number(rank), isWeak: strong === null };
}

/** Such as "Rank 2", "2nd" or "Second": a place in an order, which is no likely name for an option. */
export function isOrdinalName(name: string): boolean {
  return ORDINALS.includes(folded(name)) || /^(\d+(st|nd|rd|th)|(rank|priority|prio|top)\d+)$/.test(folded(name));
}

/** Whether `second` follows `first` in a series: V1, V2 or a, b. */
export function follows(first: string, second: string): boolean {
  if (/^\p{L}$/u.test(first)) return second.length === 1 && second.charCodeAt(0) === first.charCodeAt(0) + 1;
  return /\d/.test(first) && first.replace(/\d+/g, '0') === second.replace(/\d+/g, '0');
}
