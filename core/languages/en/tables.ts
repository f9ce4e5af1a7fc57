import type { Topic } from "../rows.js";

/** The words of tables. They are in lower case, with a space for any punctuation. */
export const tables = {
  lists: {
    /** What a column holds, when this is its whole header. */
    columnHeader: {
      "in|paid in|money in|cash in|received|receipts|income|inflow|inflows|incoming|cr": "credit",
      "out|paid out|money out|cash out|spent|spend|expense|expenses|outflow|outflows|outgoing|outgoings|dr": "debit",
      "rate|each|per unit|per hour|per item|hourly": "price",
      "count|units|pcs|pieces|nights|days|items|copies|no of items|number of items|no of units": "quantity",
      "start|from|begin|start time|time in|clock in|started": "start",
      "end|to|until|finish|end time|time out|clock out|finished": "end",
      "extended|extension|ext|ext price|extended price|line price|total price|price total|total cost": "total",
      "invoice|order|check|cheque|slip|receipt|item|line|row|pos|position|account|card|transaction|room": "identifier",
      "day|week|month|year|period|time|posted|when": "date",
      "description|details|payee|merchant|name|memo|narrative|particulars|category|product|service|task|note|notes|type|status|state|customer|client|vendor|unit|bank":
        "text",
    },
    /** What a column holds, when its header has this among other words. */
    columnWord: {
      "original|foreign|local|exchange|fx|limit|stock": "other",
      "date|timestamp": "date",
      "balance|bal|running|cumulative|ytd": "balance",
      "id|no|nr|num|number|ref|reference|code|sku|iban|bic|bsb|zip|postcode|phone|ean|isbn|mcc": "identifier",
      "currency|ccy|curr": "currency",
      "gross|incl|inc|including|with tax|after tax": "gross",
      "net|excl|ex|excluding|before tax|subtotal|sub total": "net",
      "discount|disc|rebate": "discount",
      "tax|taxes|vat|gst|hst": "tax",
      "credit|credits|deposit|deposits|paid in|money in|amount in": "credit",
      "debit|debits|withdrawal|withdrawals|paid out|money out|amount out": "debit",
      "price|unit cost|unit amount|cost each|cost per|hourly rate|day rate|daily rate|unit rate": "price",
      "break|breaks|lunch": "pause",
      "hours|hrs": "hours",
      "qty|quantity|sold|shares": "quantity",
      "fee|fees|commission|shipping|postage|delivery|tip": "fee",
      "total|totals": "total",
      "cost|costs": "cost",
      "amount|amt|value|sum|charge|charges|payment|payments|salary|wages|revenue": "amount",
    },
    /** Beside an amount, or in a column of its own. */
    sideMark: {
      "cr|c|credit|crdt|deposit|income|in|money in|incoming": "credit",
      "dr|db|d|od|debit|dbit|withdrawal|expense|out|money out|outgoing": "debit",
    },
    /** The whole label of a row that sums up others. */
    summaryLabel: {
      "total|totals|sum|grand total|total due|amount due|balance due|total amount|to pay|gross total": "total",
      "subtotal|sub total|net total|net amount": "subtotal",
      "net|gross": "maybeTotal",
      "balance|average|avg": "aside",
    },
    /** At either end of a longer label, it may be a total or a name: "Total Q1", "Total Wine". */
    summaryWord: "total|totals|subtotal|sub total",
    /** A row whose label has one states something, and adds nothing. */
    asidePhrase:
      "opening balance|closing balance|beginning balance|starting balance|start balance|ending balance|end balance|" +
      "previous balance|new balance as|available balance|current balance|balance as|balance on|balance at|" +
      "balance forward|brought forward|carried forward|balance b f|balance c f|of which|vat included|tax included",
    /** A row whose label begins with one is taken off. */
    deductionWord: "less|discount|refund|rebate|coupon|voucher|paid|amount paid|deposit paid|credit note",
    /** Anywhere in a row, it suggests that an amount with no sign went the other way. */
    reversalWord: "refund|refunded|chargeback|reversal",
    /** The whole type of a row whose amount goes the other way. */
    reversalType: "refund|return|credit|chargeback|reversal",
    /** After a quantity, it names what the price is for. */
    countUnit: "x|h|hr|hrs|hour|hours|day|days|night|nights|pc|pcs|ea|unit|units|kg|lb|lbs|m|l",
    /** Beside a start and an end, such a price is for an hour. */
    hourlyRate: "rate|hourly|hourly rate|per hour",
    /** In a header, it says that the amounts are hundredths. */
    minorUnit: "cents|pence",
    /** A status of a row that moved no money. */
    voidStatus: "cancelled|canceled|declined|denied|failed|rejected|reverted|void|voided",
    /** Besides the headings of totals, these may be asked of a column. */
    columnStatistic: "min|max|minimum|maximum|median",
    /** Between a total and the name of its column. */
    columnLink: "of the|of|for",
  },
} satisfies Topic;
