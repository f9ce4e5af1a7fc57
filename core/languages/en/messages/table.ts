export const table = () => ({
  // What a total of a table says.
  "table-column": "Reads {column} of the table.",
  "table-named-column":
    "{kind, select, product {“{first}” times “{second}”} difference {“{first}” less “{second}”} span {the time from “{first}” to “{second}”} other {the column “{first}”}}",
  "table-numbered-column": "column {number}",
  "table-total-of": "{total} of {column}",
  "table-which-column": "Which column is the amount?",
  "table-no-amounts": "No column of this table is clearly an amount. Name one, as in “{input}”.",
  "table-likelier-column": "Took “{taken}” as the amount.",
  "table-other-column": "The column “{column}” is not counted.",
  "table-signed-by": "“{column}” tells which rows are taken off.",
  "table-credits-taken-off": "Took the amounts marked as credits off those with no mark.",
  "table-balance-disagrees": "The amounts have no signs, but “{column}” goes both up and down with them.",
  "table-decimal-mark": "Read “{numeral}” with a decimal {mark, select, comma {comma} other {point}}.",
  "table-not-counted": "Does not count {rows}.",
  "table-beneath-total": "Counts {rows}, beneath the table's own total.",
  "table-outside": "Leaves out {rows}, outside the table.",
  "table-more-doubts": "{count, plural, one {# more row is} other {# more rows are}} in doubt.",
  // Rows.
  "table-total-differs": "“{label}” says {written}, but the rows come to {sum}.",
  "table-product-differs": "“{label}” says {written}, but its quantity and price come to {product}.",
  "table-counted-as-row": "Counted “{label}” as a row, and not as a total.",
  "table-taken-off": "Took “{label}” off.",
  "table-maybe-taken-off": "Added “{label}”, which has no minus sign.",
  "table-void-row": "Left out “{label}”, which is marked “{status}”.",
  "table-cells-joined": "Read “{cell}” as one cell, although it has no quotes.",
  "table-no-amount": "Leaves out {rows}, with no amount.",
  "table-not-an-amount": "“{cell}” under “{column}” is no amount.",
  "table-unknown-side": "“{cell}” under “{column}” is neither a credit nor a debit.",
  "table-too-many-cells":
    "This row has {count} cells, and the table has {width} columns. Put quotes around a cell that holds “{separator}”.",
});
