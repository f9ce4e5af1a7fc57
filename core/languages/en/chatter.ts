import type { Topic } from "../rows.js";

/** The words that tell what the numbers in somebody's sentence are. */
export const chatter = {
  lists: {
    /** With one of these, numbers were meant to be worked out. */
    sumWord:
      "plus|minus|times|multiplied|divided|split|squared|cubed|root|sqrt|mod|each|apiece|subtract|multiply|" +
      "divide|sum|average|half|double|twice|triple",
    /** Beside a stretch, one of these shows that it is only a piece of a calculation. */
    danglingWord: "x|plus|minus|times|multiplied|divided|squared|cubed|mod",
    /** Between two amounts these only list them: "tickets are $80 and $20". */
    listingWord: "and|or|vs|then",
    /** Unless one of these gathers them. */
    gatheringWord: "sum|average|multiply|split|divide",
    /** After a percentage, one of these says what it is taken of. */
    percentWord: "of|off|on|tip|tax|vat|discount",
    /** Before `144/12` or `90-15`, these show that it is no score, date or range. */
    askingWords: "what is|what's|whats|how much is|calculate|calc|compute|work out",
    /** The number after one of these is a name, and the numbers after "won" or "rated" are a score. */
    namingWord:
      "order|orders|invoice|invoices|ticket|tickets|issue|issues|pr|prs|bug|bugs|room|rooms|seat|seats|row|gate|apt|" +
      "apartment|flat|unit|suite|flight|bus|route|platform|chapter|chapters|page|pages|step|steps|question|questions|" +
      "season|seasons|episode|episodes|level|levels|version|versions|release|build|model|size|ref|id|code|pin|ext|" +
      "error|status|call|phone|tel|score|won|lost|beat|drew|rated|ages|aged",
    /** The reader knows each as a unit or a currency, but in a sentence it is an ordinary word. */
    seldomUnit:
      "in|all|try|top|pen|mad|gel|mop|sos|bob|rub|dot|link|php|won|real|sol|sole|soles|mark|marks|sat|sats|bit|" +
      "bits|ton|tons|3g|4g|5g|p|d|t",
    /** The same for zones: "at 6pm eat", "9am art class". */
    seldomZone: "eat|cat|art|wet|west|pet|cot|wat|ist|nice|reading|mobile|bath|split|turkey|china|chile|mountain|z",
    /** In `5m` the letter may be minutes or millions, unless one of these follows. */
    lengthWord: "tall|long|wide|high|deep|sprint|dash|run|swim|race|pool|cable|rope",
    /** Beside one of these a temperature is a difference. */
    changeWord: "by|up|down|warmer|colder|hotter|cooler|higher|lower|above|below|more|less|difference|drop|rise",
    /** With one of these in the sentence, pounds are money. */
    priceWord: "cost|costs|paid|pay|pays|price|owe|owes|spent|spend|charge|charged|fee|rent|ticket|tickets|worth",
    /** After one of these, `3:15` is a time of day, and no score, verse or duration. */
    beforeClock: "at|@|by|from|until|till|til|around|about|before|after|between|for|say",
    /** After a time, the writer means the reader's zone. */
    readersZone: "your time|your local time|for you",
  },
} satisfies Topic;
