import type { Topic } from "../rows.js";

const BODY = "{body:anything}";
const NAME = "{name:word}";
const FROM = "{from:bound}";
const TO = "{to:bound}";

/** In brackets a range needs no word before it: `(x > 0)`. */
const LEAD = "for|with|where|when|as|over|on|if|given|,|{start}";
const UP_TO = "up? to|…|until|till|through";
const OVER = "over|on|in|for the? range|interval|domain";
/** Not the `x *` of `x * 2 to 5`. */
const AFTER_WHOLE_CURVE = "<!+|-|*|/|^|=|, {spaced}";

/** Each of these takes all the items that it is tried on. */
const toTheEnd = (...patterns: string[]): string[] => patterns.map((pattern) => `${pattern} {end}`);

/** Equations and plots. Their holes are left unread, since the unknown must be found before anything is read. */
export const unknowns: Topic = {
  lists: {
    solveWord: "solve",
    equalsWord: "=|equals",
    beforeUnknown:
      "for|for the|against|against the|versus|versus the|vs|vs the|wrt|wrt the|with respect to|as a function of",
    /** Whether the end of a range is left out of it. */
    above: { ">": "open", ">=": "closed" },
    below: { "<": "open", "<=": "closed" },
    sideOfZero: { positive: "above", negative: "below" },
    curveSeparator: ",|;|and|&",
    roundingWord: "rounded|nearest",
    /** Before `=`, these make an equation rather than a name: `x squared = 9`, `sin(x) = 0.5`. */
    operationWord:
      "plus|minus|times|divided|over|squared|cubed|twice|half|sqrt|cbrt|abs|exp|ln|log|sin|cos|tan|asin|acos|atan",
    /** Never an unknown, beside the words that are never labels. */
    neverUnknown: "in|as|an|the|for|equals|plus|minus|divided|multiplied|mod|choose|power|square|cube|sq|cubic",
    /** A letter after one of these is a unit, if it can be. */
    beforeUnit: "in|to|per|->",
    /** A word after one of these, and before another word, is a noun. */
    beforeNoun: "of|for|per",
  },
  rows: {
    /** After a label or the `=` of a definition. */
    phrase: [
      { says: "{outermost} solve {body:remainder}?", means: "solution" },
      { says: "{outermost} plot {body:remainder}?", means: "plot" },
    ],
    /** A whole sentence that asks for a plot or a solution. Its `=` defines nothing. */
    request: [
      { says: "{plotOpening} {body:remainder}", means: "plotRequest", rank: "first" },
      {
        says: `{solveWord} for the? ${NAME} :|,|in|if|when|where|given? != {body:remainder}`,
        means: "solveRequest",
        rank: "first",
      },
      { says: "{solveWord} !for the|this? equation? :? != {body:remainder}", means: "solveRequest", rank: "preferred" },
      {
        says: "the|all? real? roots|zeros|zeroes|solution|solutions of|to|for {body:remainder}",
        means: "rootsRequest",
        rank: "preferred",
        overNames: true,
      },
      {
        says: toTheEnd(`if|given|when? ${BODY} ,|.|:? then? {solveWord} for? the? ${NAME}`),
        means: "solveRequest",
        overNames: true,
      },
      {
        says: toTheEnd(`if|given|when? ${BODY} ,|.|:? then? find|find_for|what_is the? ${NAME}`),
        means: "valueRequest",
        overNames: true,
      },
      {
        says: `the? value? of? ${NAME} ,? if|when|where|given|such|so|in|from|: that? {body:remainder}`,
        means: "valueRequest",
        rank: "general",
        overNames: true,
      },
      { says: "!{solveWord} {left:anything} &= {right:remainder}", means: "bareEquation", rank: "last" },
    ],
    plotOpening: [
      {
        says: [
          "draw|show|make|plot|sketch me? a|the? line|bar? graph|plot|chart|curve of|for? !{end}",
          "a|the? line|bar graph|plot|chart of|for? !{end}",
          "a|the graph|plot|chart|curve of|for !{end}",
          "plot|graph|chart|draw|sketch the? of|function|functions|curve|curves|line? !{end}",
        ],
        means: "present",
      },
    ],

    /** The closing words of a request, which are taken off it one after another. */
    withUnknown: [{ says: toTheEnd(`${BODY} ,? {beforeUnknown} ${NAME}`), means: "clauses" }],
    withListedUnknown: [{ says: toTheEnd(`${BODY} , ${NAME}`), means: "clauses" }],
    /** `… for x as a fraction` */
    withUnknownThenDisplay: [{ says: `${BODY} for ${NAME} &to|as {display:remainder}`, means: "clauses" }],
    withUnit: [
      {
        says: toTheEnd(`${BODY} ,? {beforeSolutionUnit} !{group}|{beforeSolutionUnit} a? {unit:targetUnits}`),
        means: "clauses",
      },
    ],
    beforeSolutionUnit: [{ says: "in|as|-> !{end}", means: "present", overNames: true }],
    withRange: [
      { says: toTheEnd(`${BODY} <!{symbol} {spaced} {inner:group}`), means: "bracketedRange", rank: "first" },
      { says: `${BODY} ,? {range:namedRange}`, means: "clauses", rank: "preferred" },
      { says: `${BODY} ,? {range:plainRange}`, means: "clauses" },
      { says: `${BODY} ,? {range:looseRange}`, means: "clauses", rank: "general" },
    ],
    /** With no word before them, these are ranges only after a curve; in an equation they could be its right side. */
    withBareRange: [
      { says: `${BODY} {range:assignedRange}`, means: "clauses", rank: "preferred" },
      { says: `${BODY} ${AFTER_WHOLE_CURVE} {range:bareRange}`, means: "clauses" },
    ],
    /** `plot(x^2, 0, 10)`, as other programs have it. */
    withRangeAsArguments: [{ says: `${BODY} , {range:twoArguments}`, means: "clauses" }],

    namedRange: [
      {
        says: toTheEnd(
          `${LEAD} ${NAME} is|goes|going|runs|ranges|ranging? from|=|in ${FROM} ${UP_TO} ${TO}`,
          `${LEAD} ${NAME} is? between ${FROM} and|to|… ${TO}`,
          `${LEAD} ${NAME} is? in|∈|=|on|over the? range|interval? {pair:group}`,
          `${LEAD} ${NAME} {low:above} ${FROM}`,
          `${LEAD} ${NAME} {high:below} ${TO}`,
        ),
        means: "range",
        overNames: true,
      },
      {
        says: toTheEnd(
          `${LEAD}|from ${FROM} {low:below} ${NAME} {high:below} ${TO}`,
          `from ${NAME} = ${FROM} ${UP_TO} {again:word} = ${TO}`,
          `between ${NAME} = ${FROM} and {again:word} = ${TO}`,
        ),
        means: "range",
        rank: "preferred",
        overNames: true,
      },
      { says: toTheEnd(`from ${NAME} = ${FROM} ${UP_TO} ${TO}`), means: "range", overNames: true },
      { says: toTheEnd(`for {side:sideOfZero} ${NAME}`), means: "rangeBesideZero", overNames: true },
    ],
    plainRange: [
      {
        says: toTheEnd(
          `from ${FROM} ${UP_TO} ${TO}`,
          `between ${FROM} and|to|… ${TO}`,
          `${OVER} {pair:group}`,
          `${OVER} ${FROM} to|… ${TO}`,
        ),
        means: "range",
        overNames: true,
      },
    ],
    looseRange: [
      {
        says: toTheEnd("over|on|in|from|,|{start} {pair:group}", `for|over|on|,|{start} ${FROM} to|… ${TO}`),
        means: "range",
        overNames: true,
      },
    ],
    rangeInBrackets: [
      { says: "{range:namedRange}", means: "sameRange", rank: "preferred" },
      { says: "{range:plainRange}", means: "sameRange" },
      { says: "{range:looseRange}", means: "sameRange", rank: "general" },
    ],
    assignedRange: [{ says: toTheEnd(`${NAME} = ${FROM} to|… ${TO}`), means: "range" }],
    bareRange: [{ says: toTheEnd(`{from:oneNumber} to|… ${TO}`, "!( {pair:group}"), means: "range" }],
    oneNumber: [{ says: "{figures}", means: "unreadNumber" }],
    twoArguments: [{ says: toTheEnd(`${FROM} , ${TO}`), means: "range" }],

    equation: [
      { says: toTheEnd("{left:anything} = {right:commaFree}"), means: "equationSides", rank: "first" },
      { says: toTheEnd("{left:anything} == {right:commaFree}"), means: "equationSides", rank: "preferred" },
      { says: toTheEnd("{left:anything} is? equal to {right:commaFree}"), means: "equationSides" },
      { says: toTheEnd("{left:anything} equals|is {right:commaFree}"), means: "equationSides", rank: "general" },
    ],
    /** `y = …`, `h(t) = …` */
    namedCurve: [{ says: `${NAME} {parameter:group}? = {body:remainder}`, means: "namedCurve" }],
  },
};
