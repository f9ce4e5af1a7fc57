import type { Topic } from "../rows.js";

/** The words that tell what a line of a sheet is. */
export const sheets = {
  lists: {
    /** Alone on a line, each asks for that function of the lines above. */
    totalHeading: {
      "total|sum|subtotal|sub-total": "total",
      "average|avg|mean": "average",
    },
    /** A total of every block. */
    grandTotal: "grand total|overall total|total overall",
    /** More is to come after one of these. */
    subtotal: "subtotal|sub-total|sub total",
    /** Further labels of the total. */
    amountDue:
      "amount due|balance due|amount payable|amount owed|balance owed|amount owing|balance owing|to pay|left to pay|due now|now due",
    /** What may stand beside "total" and leave it the total: "Total hours", "Total for March". */
    besideTotal:
      "for|hours|time|incl|including|inc|excl|excluding|ex|net|gross|before|after|with|to|monthly|weekly|so|far|new|" +
      "weight|distance|length|area|volume|cost|spend|spent|amount|owed|due",
    /** With no amount after them, these ask for the total too. */
    askingTotal: "net|net profit|net pay|take home|altogether|all in|in total|all together",
    /** At the start of a label, they take its amount off. */
    deducting: "less|minus|deduct",
    /** What the words of a label say about its amount. A label of nothing but these is about payment alone. */
    ledgerWord: {
      "discount|discounts|refund|refunds|refunded|coupon|coupons|voucher|rebate|cashback|promo|deduction|deductions|markdown|off":
        "reduction",
      "paid|prepaid|received|credit|credited": "paid",
      "deposit|advance|prepayment|retainer|payment|payments|gift": "advance",
      "returned|returns|savings|saved|saving|reimbursed|reimbursement|withheld": "returned",
      "tax|taxes|vat|gst|hst|pst|qst|cgst|sgst|igst|tip|gratuity|service|surcharge|fee|fees|markup|contingency|duty|levy|overhead|buffer":
        "charge",
      "withholding|retention|tds|income|paye": "withheld",
      "incl|included|includes|including|inclusive|inc|which": "included",
      "cash|change|tendered|tender|visa|mastercard|amex|debit|card|contactless": "tender",
      "after|before|with|no|without": "after",
      rate: "rate",
      "amount|already|so|far|by|in|on|to|of|at|date|sales|note|bank|transfer|cheque|check|applied|due|store|thanks|down|full|part|partial|code":
        "filler",
    },
    /** A tax under one of these is taken off. */
    earningsWord: "salary|wages|wage|gross|income|paycheck|earnings",
    /** Among other amounts, one with such a label may be what they are measured against. */
    standingWord: "budget|balance|limit|remaining|left|target|goal",
    ledgerSide: { dr: "debit", cr: "credit" },
    /** With only a number after them, that number is no amount: "Invoice 1043". */
    identifiedThing:
      "invoice|inv|order|receipt|ref|reference|po|no|number|account|acct|id|tel|zip|quote|estimate|pin|code|" +
      "table|guests|covers|seat",
    eachWord: "each|ea|apiece",
    /** Between a count and its price. */
    priceJoiner: "x|at",
    /** Before a calculation, they end the sentence that is its label. */
    copula: "is|are|was|were|costs|cost|makes|be",
    lineWord: "line",
    hoursJoiner: "to|until|till",
    /** By the hours that they add. */
    shiftMeridiem: { "am|a|a.m.": 0, "pm|p|p.m.": 12 },
    /** By their minutes. */
    workUnit: { "h|hr|hrs|hour|hours": 60, "m|min|mins|minute|minutes": 1 },
    pauseWord: "lunch|break|breaks|unpaid|pause",
    /** A fenced block in any other language is code, and is passed over. */
    calculatedFence: "reckoner|reckon|calc|numbat|nbt|text|txt|plain|plaintext|csv|tsv",
    /** A word that is one slip from these was meant as a calculation. */
    totalSpelling: "total|sum|average",
    /** With a number after them, these are headings: "Day 2". */
    numberedThing:
      "day|week|month|year|quarter|chapter|part|step|section|page|phase|stage|round|level|version|option|plan|" +
      "exercise|question|problem|task|lesson|example|figure|scenario",
    /** Subjects and verbs that no label has. */
    sentenceWord:
      "i|we|you|he|she|they|it|there|this|that|these|those|is|are|was|were|be|been|has|have|had|will|would|should|" +
      "could|must|did|does|don|didn|isn|need|needs|want|wants|went|got|said|says|costs|takes|took|came|please|" +
      "remember|because|but|if|when",
    /** Those of them that still leave a line an entry of its list: "I got the turkey £38". */
    spendingWord: "i|we|it|got|was|were",
    /** A label does not end with one of these: "Notes from 12 March", "Call Sam at 5". */
    linkingWord:
      "a|an|the|at|on|in|to|by|of|off|from|for|with|and|or|about|around|since|until|till|before|after|than|over|" +
      "under|between|into|as|per|via|near|within|every|all|only|last|next|no",
    /** A line that begins with one asks for a calculation. */
    questionWord: "what|whats|how|convert|calculate|calc|compute|solve|plot",
    /** At the start of a line, they carry on from the line before. */
    operatorWord: "plus|minus|times",
    /** Operators only between two values. */
    looseOperator: "x",
    /** Further operators, which tie what follows them into the calculation. */
    joiningOperator: "x|plus|minus|mod",
    /** The slash after one divides nothing: "w/ milk". */
    beforeSlash: "w|and",
    afterOrdinal: "st|nd|rd|th",
    /** In brackets after a noun it is no call: "ticket(s)". */
    pluralEnding: "s",
  },
} satisfies Topic;
