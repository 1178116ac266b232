// The words with which people grade an option, and numbers to suggest for them. They are never used unasked.
import { ORDINALS } from '../column-names.ts';

/** From a refusal to the warmest grade. A word has the first level whose pattern it matches, in the order of TRIED. */
const LEVELS = {
  refusal:
    /^(no|n|nein|non|nee|nej|nie|não|nao|нет|false|falsch|faux|✗|✘|❌)(?![\p{L}\d]| (pref|opinion|response))|never|unavailable|not (available|possible)|indisponible|busy|conflict|can ?not|can.t|unable|impossible/u,
  cold: /(strongly|very|really|highly) (dis|un|not|low|poor|bad)|\bhate|not at all/,
  cool: /\bnot\b|n['’]t\b|dislike|disagree|\bun(interested|willing|likely)|unprefer|if (need|necessary)|ifneedbe|^\(ok\)$|pinch|reluctant|poor|bad|\blow\b|least|avoid|notfalls|si (nécessaire|besoin)|wenn nötig/,
  neutral:
    /maybe|somewhat|perhaps|neutral|medium|indifferent|no (pref|opinion|response)|vielleicht|peut-être|^(ok|okay|fine|\?)$/,
  warm: /^(yes|y|ja|j|oui|si|sí|sim|да|true|wahr|vrai|x|✓|✔|✅)(?![\p{L}\d])|available|disponible|good|like|willing|interested|possible|agree|\bwant|consider/u,
  keen: /ideal|perfect|enthusiastic|definitely|strongly|prefer|love|best|great|excellent|eager|very|favou?rite|\bhigh\b/,
} as const;
const ORDER = Object.keys(LEVELS);
/** "Not preferred" is cool, and "Yes, ideal" is keen. */
const TRIED = ['refusal', 'cold', 'cool', 'neutral', 'keen', 'warm'] as const;
/** A longer cell is a remark or an option's name, whatever words it has. */
const LONGEST_GRADE = 32;

const RANK = new RegExp(
  `^(?:(?:choice|rank|option|preference) )?#?(\\d{1,3}|${ORDINALS.join('|')})(?:st|nd|rd|th|\\.)?(?: ?(?:choice|preference|wahl|wunsch|choix))?$`,
);
const SCORE = /^(\d{1,2}) ?[-–=:(] ?\p{L}|\((\d{1,2})\)$/u;

/** Without blanks and punctuation. */
const NO_CHOICE =
  /^(-1|\?+|none|nil|nothing|no(pref\w*|choice|answer|response)?|na|any(thing)?|dontcare|tb[ad]|blank|empty|(please)?(select|choose)(one)?|keine?r?|egal|aucune?|ningun[ao]|geen)$/i;

function levelOf(word: string): number | undefined {
  const level = word.length > LONGEST_GRADE ? undefined : TRIED.find((name) => LEVELS[name].test(word));
  return level && ORDER.indexOf(level);
}

function rankOf(word: string): number | undefined {
  const found = RANK.exec(word)?.[1];
  return found === undefined ? undefined : ORDINALS.indexOf(found) + 1 || Number(found);
}

/** Such as "yes", "if need be" or "2nd choice". */
export function isGrade(cell: string): boolean {
  const word = cell.toLowerCase();
  return (levelOf(word) ?? rankOf(word)) !== undefined;
}

/** Such as "5 - love it", beside which the grades between the two ends of a scale are bare numbers. */
export function isScore(cell: string): boolean {
  return cell.length <= LONGEST_GRADE && SCORE.test(cell);
}

/** What people write where they have no further choice. */
export function isNoChoice(cell: string): boolean {
  return NO_CHOICE.test(cell.slice(0, LONGEST_GRADE).replace(/[\s_.'’]|-(?!1)/g, ''));
}

/** The parameter `values` for these words. A word that is no known grade counts as neutral. */
export function valuesFor(cells: readonly string[], goal: 'min' | 'max' | 'ticks'): string {
  const words = [...new Set(cells.map((cell) => cell.toLowerCase()))];
  const worst = Math.max(0, ...words.map((word) => rankOf(word) ?? 0));
  // School grades run from a down to f.
  const areLetters = words.every((word) => /^[a-f]$/.test(word));
  const level = (word: string): number =>
    areLetters ? 'fedcba'.indexOf(word) + 1 : (levelOf(word) ?? ORDER.indexOf('neutral'));
  const levels = [...new Set(words.filter((word) => rankOf(word) === undefined).map(level))].filter(Boolean).sort();
  const numberOf = (word: string): number | '' => {
    const [rank, score] = [rankOf(word), SCORE.exec(word)];
    if (goal === 'ticks') return level(word) === 0 ? '' : 1;
    if (score) return Number(score[1] ?? score[2]);
    if (rank !== undefined) return goal === 'min' ? rank : worst + 1 - rank;
    if (level(word) === 0) return '';
    const place = levels.indexOf(level(word));
    // Beside ranks, any other word is worse than them all.
    if (goal === 'min') return worst + levels.length - place;
    return worst > 0 ? 0 : place + 1;
  };
  return words.map((word) => `${word}:${numberOf(word)}`).join();
}
