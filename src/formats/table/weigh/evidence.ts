// Every figure by which a table's reading is chosen or doubted. They are judgements, held in place by the tests: after
// a change, run test/formats/{tables,sheets,writers}.test.js, which say which files are now read otherwise.

/** Readings are weighed in bits of surprise: how unlikely the table would be, had it been meant that way. */
export const BITS = {
  /** A little unusual. */
  slight: 3,
  /** A rival this far behind the best reading is not mentioned. */
  doubt: 6,
  /** The reading ends in an error. It can still be the best, since files do have faults. */
  fault: 10,
  /** Only a fault and more outweigh it. */
  strong: 12,
  /** Hardly anything outweighs it. */
  decisive: 30,
} as const;

const { slight, doubt, fault, strong, decisive } = BITS;

/**
 * What each observation adds to a reading's surprise, in bits: a positive figure speaks against the reading, and a
 * negative one for it. A figure named `most…` bounds evidence that grows with the sample, and one named `each…` is counted
 * for each occurrence.
 */
export const EVIDENCE = {
  /** That two columns are the ends of edges. */
  ends: {
    usualTitles: -decisive,
    /** Such as u and v, as the first columns and elsewhere. */
    weakTitlesFirst: -strong,
    weakTitles: -5,
    timeTitle: strong,
    indexTitle: 4,
    untitled: strong,
    tickWords: strong,
    oneTickLetter: slight,
    fractions: 14,
    negatives: doubt,
    gaps: doubt,
    onlyZeroOrOne: 1.5,
    /** Such as +1 or 2.0. */
    oddlySpelled: 2,
    mostLikeIndex: 2,
    mostForNoRepeatedPair: -14,
    mostForFewRepeatedPairs: -8,
    repeatedPairs: 4,
    eachGroupedRow: -1.5,
    mostForGrouping: -8,
    eachFractionalWeight: -2,
    mostForFractionalWeights: -strong,
    mostForWeightsApart: -slight,
  },
  /** That the other columns are those of an edge list. */
  list: {
    weightTitle: -8,
    targetTitle: -doubt,
    sourceTitleToo: -2,
    /** A header over numbers that says nothing of a list, where the first column could name rows, and where not. */
    muteHeaderOverNames: slight,
    muteHeader: 2,
    shortFirstRow: slight,
    noWeight: fault,
    titledIndexOfWords: 2,
    indexOfWords: 14,
    untitledIndex: slight,
    targetsInUnusedColumn: doubt,
    mostForUnusedUnderTitles: 4,
    unusedNumbers: 4,
    unusedWords: 1,
    eachUnusedColumn: slight,
  },
  /** That the first row of a list or of choices is a header. */
  listHeader: {
    prior: 5,
    emptyCorner: -strong,
    usualTitles: -strong,
    eachEmptyId: -doubt,
    eachKnownTitle: -doubt,
    eachWordOverNumbers: -doubt,
    eachNumber: 8,
    eachRecurringId: 8,
    /** A stacked data frame calls its values 0. */
    zeroOverWeights: 2,
    mostForNovelIds: -fault,
  },
  /** That 0, 1, 2 is a data frame's header, and not the first edge. */
  defaultHeader: {
    withEmptyCorner: -doubt,
    twoColumns: 7,
    moreColumns: slight,
    blankDelimiter: slight,
    repeatedBelow: -5,
    beforeLeastEdge: -2,
    overFractions: -slight,
    overWords: -fault,
  },
  /** That a first line of two or three numbers counts the vertices and edges. */
  countLine: {
    prior: doubt,
    eachDoublingOfRows: -1.5,
    idsDoNotFit: 2,
  },
  /** That a row or column of numbers names the others. */
  captions: {
    prior: slight,
    notCounts: 13,
    continuesPattern: doubt,
    unordered: doubt,
    countsLikeSmoothData: -2,
    risesLikeSmoothData: doubt,
    ranksLikeData: 1,
    /** Of counting through three cells, and for each further one. */
    counts: -1,
    eachCountedCell: -slight,
    mostForRising: -2,
    mostForEachCell: -slight,
    mostForWholeNumbers: -14,
    eachOutsideData: -2,
    mostForOutsideData: -7,
    mostForMagnitude: -doubt,
    years: -slight,
    tellingTitle: -fault,
    titleInSeries: fault,
  },
  matrix: {
    square: -slight,
    /** The parameter `source`, with none that speaks of a matrix, is more often an edge list's. */
    sourceAlone: fault,
    notSquareOnOneSide: fault,
    eachRowOffSquare: 2,
    mostForOffSquare: doubt,
    asymmetric: fault,
    triangleWithDiagonal: slight,
    eachSymmetricPair: -2,
    mostForSymmetry: -strong,
    mostForSymmetryWithDiagonal: -8,
    skipsNumbers: doubt,
    skipsBetterNames: 8,
    skipsWords: slight,
    timestampsAsNames: 9,
    ticksUnderEmptyCorner: -doubt,
    ticksAsHeader: doubt,
    emptyCorner: -4,
    emptyCornerAmongGaps: -slight,
    titleInCorner: -fault,
    mostForNovelCorner: -slight,
    /** Of an empty first cell as a forbidden pair. */
    forbiddenCorner: 4,
    forbiddenCornerAmongGaps: 1,
    eachCountingLineAtCorner: slight,
    cornerOfEqualLines: fault,
    mostForLength: 4,
    oneColumn: 8,
    /** On a route without weights, of numbers other than 0 and 1. */
    twoColumnsOfCounts: 8,
    threeColumnsOfCounts: 4,
  },
  choices: {
    titledWords: -decisive - fault,
    titledNumbers: -decisive,
    titledRanking: -4,
    titledWithRepeats: slight,
    sharedWords: 2,
    listedInCells: -slight,
    eachSkippedColumn: 1,
    mostForSkippedColumns: slight,
    /** Two columns of words and one of numbers are more often an edge list. */
    skipsLikelyWeight: 4,
    skipsMostlyNumbers: fault,
    /** Less the evidence that no row repeats a number, but at least `leastForNumbers`: they only raise a doubt. */
    numbers: 14,
    leastForNumbers: 4.5,
    titledHeader: -decisive,
    optionInHeader: strong,
    novelHeader: -doubt,
  },
  /** That cells such as 1:30 or $4 are weights. */
  units: slight,
} as const;

/** The shares at which content is judged. */
export const SHARES = {
  most: 0.5,
  nearlyAll: 0.75,
  /** Of a column's words, those that other columns must have for it to join them. */
  sharedWords: 0.25,
  /** The most rows that may name an option twice. */
  repeatingRows: 0.25,
  /** Of a column's numbers, those outside the scale of the other columns that make it odd. */
  offScale: 0.2,
  /** Of each other column's range, the part within which a column is odd. */
  narrowRange: 0.2,
  /** Of the weights, the most whole numbers beside which a column of only whole numbers is odd. */
  wholeAmongFractions: 0.2,
} as const;

/** How much of a table is evidence, and the sizes at which it is judged. */
export const SIZES = {
  /** Of a wider table, only this many columns at either side are examined. */
  columnsAtEachSide: 16,
  /** The lines with which one line is compared, and the cells of each. */
  peers: 12,
  comparedCells: 64,
  sampledWeights: 4096,
  /** Fewer rows show nothing about a column. */
  fewestRows: 3,
  /** Of titles and headers above the data. */
  mostTopRows: 6,
  /** A form's export has this many columns before the name. */
  leadingColumns: 5,
  /** A data frame that was saved, read and saved again has two. */
  indexColumns: 2,
  widestNarrowMatrix: 5,
  widestList: 16,
  /** A wider table is a program's, and its columns are not looked at one by one. */
  widestSheet: 2048,
  longestWord: 100,
  mostUntitledChoices: 20,
  mostGrades: 12,
  /** With this many cells for each of their values, numbers are a scale whose every value has been seen. */
  cellsForEachGrade: 10,
  mostRanks: 64,
  /** The factor at which numbers are of another size. */
  magnitude: 10,
  /** How many columns of numbers a column of shared words is worth. */
  wordBlockWorth: 2,
  earliestYear: 1900,
  latestYear: 2100,
} as const;

/** The surprise of seeing no coincidence where `expected` of them are due. */
export function surpriseOfNone(expected: number): number {
  return expected * Math.LOG2E;
}

/** `count` faults of one kind, which seldom come alone. */
export function surpriseOfFaults(count: number): number {
  return count === 0 ? 0 : fault + 2 * Math.log2(count);
}

/** The bits, kept between 0 and a bound of either sign. */
export function upTo(bound: number, bits: number): number {
  return Math.min(Math.max(bits, Math.min(bound, 0)), Math.max(bound, 0));
}
