/**
 * Other ways in which people write a word of a unit's name, in any letter case: abbreviations that no standard has,
 * and misspellings too common to be slips. They count only where the words as typed name nothing.
 */
export const VARIANTS: readonly (readonly [words: string, standard: string])[] = [
  ["deg/s, degre/s, °", "degrees"],
  ["celcius, celsuis, celcuis, celsious, celcious, celcus, celsus, centigrades, centrigrade", "celsius"],
  [
    "farenheit, farenheight, fahrenheight, fahrenhiet, farenhiet, farhenheit, fahreneit, ferenheit, fahr, fahrenheits",
    "fahrenheit",
  ],
  ["mts, mtr/s, metere/s, meteres", "meters"],
  ["mms", "millimeters"],
  ["kmtr/s", "kilometers"],
  ["mi", "miles"],
  ["naut", "nautical"],
  ["inchs, inche, inces", "inches"],
  ["foots, feets", "feet"],
  ["yrd/s", "yards"],
  ["sf, sqf, sqfeet, sqfoot, sqfts", "sqft"],
  ["sqmt/s, sqmtr/s, sqmeter/s, sqmetre/s, sqms", "sqm"],
  ["sqyds, sqyard/s", "sqyd"],
  ["hectar/s, hectre/s", "hectares"],
  ["lts, ltr/s, litere/s", "liters"],
  ["gal/s, galon/s", "gallons"],
  ["qts", "quarts"],
  ["ozs", "oz"],
  ["fld", "fl"],
  ["tbls, tblspn/s, tbspn/s, tblsps, tablespoonful/s, tablespoonsful", "tablespoons"],
  ["tspn/s, teasp, teaspoonful/s, teaspoonsful", "teaspoons"],
  ["cupful/s", "cups"],
  ["pnd/s", "pounds"],
  ["grm/s, gramm/s, gms", "grams"],
  ["tonn/s", "tonnes"],
  ["qtl/s", "quintals"],
  ["minut/s, mintue/s, minuite/s", "minutes"],
  ["sec/s, secnd/s, secound/s", "seconds"],
  ["millis", "milliseconds"],
  ["hr/s, houres", "hours"],
  ["dys", "days"],
  ["mnth/s, monthes", "months"],
  ["yr/s, yo", "years"],
  ["kmhr, kmphr, k.p.h, k.m.h, k.m.p.h", "kph"],
  ["m.p.h", "mph"],
  ["m.p.g", "mpg"],
  ["r.p.m", "rpm"],
  ["p.s.i", "psi"],
  ["h.p", "hp"],
  ["c.c", "cc"],
  ["knt/s", "knots"],
  ["kbs", "kilobytes"],
  ["mbs", "megabytes"],
  ["gbs, gigabite/s", "gigabytes"],
  ["megabite/s", "megabytes"],
  ["u.s, u.s.a, usa", "US"],
  ["u.k", "UK"],
  ["doller/s, dolar/s, dollor/s, dlr/s, greenback/s", "dollars"],
  ["rupie/s, ruppee/s, rupe/s", "rupees"],
  ["dongs", "dong"],
  ["piso/s", "pesos"],
  ["sheqel/s, shekkel/s", "shekels"],
  ["hryvnas, grivna/s", "hryvnias"],
  ["kroners, kronors", "kroner"],
  ["kuai, yuan renminbi, renminbi yuan, chinese yuan renminbi", "yuan"],
  ["stg, sterling pound/s, british pound/s sterling, great british pound/s, great britain pound/s", "sterling"],
  ["cdn", "CAD"],
  ["dkr", "DKK"],
  ["nkr", "NOK"],
  ["skr", "SEK"],
  ["ikr", "ISK"],
  ["tk", "BDT"],
];

/** Likewise for the start of a word. */
export const PREFIX_VARIANTS: readonly (readonly [written: string, standard: string])[] = [
  ["mili", "milli"],
  ["killo", "kilo"],
  ["terra", "tera"],
  ["centa", "centi"],
];

/** Words in a name that add nothing: a US liquid gallon is a US gallon. */
export const IDLE_WORDS = "liquid liq";

/** These may be the first word of a name that has them last: "celsius degrees", "oz fl". */
export const BEFORE_THEIR_QUALIFIER = "c f celsius centigrade fahrenheit kelvin oz";

/** What else says whose money is meant, beside the names of countries and currencies in `Intl`. */
export const NATIONALITIES: readonly (readonly [code: string, words: string])[] = [
  ["USD", "America"],
  ["GBP", "Britain, England, Scottish"],
  ["EUR", "European"],
  ["KRW", "Korea"],
  ["HKD", "Hongkong"],
  ["SGD", "Sing, SG"],
  ["AED", "Dubai"],
  ["SAR", "Saudi Arabian"],
  ["CZK", "Czech Republic"],
  ["TRY", "Turkey"],
  ["CAD", "CDN"],
];
