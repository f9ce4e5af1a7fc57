// Words that change a calculation, and so are read or refused. The words of the rows need no place here.

/** These end an amount and are never labels: "5 km less", "10 not including 3". */
export const NEVER_LABELS =
  "if|then|else|where|per|of|off|on|at|by|from|than|not|no|without|except|excluding|less|more|fewer|over|under|" +
  "below|above|between|before|after|until|till|since|ago|is|are|was|what|which|how|or|and|with|times|into|squared|" +
  "cubed|percent|half|halved|twice|thrice|double|doubled|triple|tripled|negative|reciprocal|inverse|rounded|root|" +
  "compounded|compounding|including|discount|markup";

/** Words of number, scale, frequency, comparison, negation and operation. */
export const MEANINGFUL_WORDS =
  "quadruple|quadrupled|quintuple|tenfold|twofold|threefold|hundredfold|squares|square|cube|cubic|quarter|" +
  "quarters|couple|score|scores|gross|net|both|all|few|several|many|most|least|some|none|neither|nor|" +
  "never|non|un|once|first|second|last|next|previous|prior|past|late|early|later|earlier|ahead|behind|former|" +
  "hourly|daily|nightly|weekly|biweekly|fortnightly|monthly|bimonthly|quarterly|yearly|annual|annually|biannual|" +
  "semiannual|every|alternate|alternating|recurring|apart|again|repeated|plus|minus|add|added|subtract|subtracted|" +
  "multiply|multiplied|divide|divided|split|shared|reverse|reversed|inverted|flipped|opposite|absolute|odd|even|" +
  "prime|positive|raised|lowered|reduced|increased|decreased|cut|up|down|out|back|off|average|averaged|mean|" +
  "median|maximum|minimum|max|min|least|combined|cumulative|compound|remaining|bigger|smaller|larger|higher|lower|" +
  "faster|slower|longer|shorter|heavier|lighter|cheaper|greater|older|younger|inclusive|exclusive|incl|excl|ex|" +
  "pre|post|vs|versus|against|compared|ratio|fraction|percentage|percentile|advantage|disadvantage|margin|margins|" +
  "markdown|odds|chance|probability|imperial|metric|nautical|troy|fluid|dry|liquid|scant|heaped|heaping|roman|" +
  "binary|hex|octal|mil|mill|thou|zillion|gazillion|myriad|lakh|crore|grand";

/** Nouns of the same kind. Before another noun they only describe it: "power bill". */
export const MEANINGFUL_NOUNS =
  "difference|sum|product|quotient|remainder|factor|multiple|power|exponent|log|logarithm|fiver|fivers|tenner|tenners|pitch|gradient|incline|way|side|sides|end|ends|direction|fact|variance|" +
  "deviation|spread|delta|mode|addition|subtraction|multiplication|division|equivalent|approximation|estimate|" +
  "error|tolerance|uncertainty|limit|ceiling|change|balance|yield|return|returns|efficiency|utilization|" +
  "utilisation|uptime|downtime|leap|term|semester|degree|league|dime|dimes|nickel|nickels|perimeter|circumference|" +
  "diameter|radius|diagonal|slope|pace|speed|tare|capacity";

/** These say which way an amount counts, so they are labels only where a sign agrees with them. */
export const GAINS =
  "increase|raise|rise|hike|growth|gain|profit|interest|inflation|markup|surcharge|premium|waste|wastage|overhead|" +
  "buffer|contingency|extra|surplus|excess|appreciation";
export const LOSSES =
  "down|discount|coupon|voucher|rebate|refund|cashback|credit|decrease|reduction|decline|drop|loss|deduction|" +
  "depreciation|shrinkage|churn|deficit|shortfall|markdown";
