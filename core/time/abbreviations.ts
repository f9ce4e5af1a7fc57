/** A region's clocks, and the names that people call them by. */
export interface Clocks {
  readonly zone: string;
  /** What the time is called after: "Pacific". */
  readonly region: string;
  /** Minutes ahead of UTC in winter. Summer time is an hour more. */
  readonly offset: number;
  readonly standard: string;
  readonly summer: string | undefined;
  /** Names that hold all year. */
  readonly others: readonly string[];
}

/** Standard and summer abbreviations, hours ahead of UTC, zone, region, further names. */
const ROWS: readonly (readonly [string, number, string, string, string?])[] = [
  ["HST", -10, "Pacific/Honolulu", "Hawaii"],
  ["AKST AKDT", -9, "America/Anchorage", "Alaska", "AKT"],
  ["PST PDT", -8, "America/Los_Angeles", "Pacific", "PT,Pacific,US Pacific,West Coast"],
  ["MST MDT", -7, "America/Denver", "Mountain", "MT,Mountain,US Mountain"],
  ["CST CDT", -6, "America/Chicago", "US Central", "CT,Central,US Central"],
  ["EST EDT", -5, "America/New_York", "Eastern", "ET,Eastern,US Eastern,East Coast"],
  ["COT", -5, "America/Bogota", "Colombia"],
  ["PET", -5, "America/Lima", "Peru"],
  ["AST ADT", -4, "America/Halifax", "Atlantic", "Atlantic"],
  ["CLT CLST", -4, "America/Santiago", "Chile"],
  ["NST NDT", -3.5, "America/St_Johns", "Newfoundland"],
  ["BRT", -3, "America/Sao_Paulo", "Brasília"],
  ["ART", -3, "America/Argentina/Buenos_Aires", "Argentina"],
  ["GMT BST", 0, "Europe/London", "British", "British"],
  ["WET WEST", 0, "Europe/Lisbon", "Western European", "Western European"],
  ["CET CEST", 1, "Europe/Paris", "Central European", "Central European,Central Europe,MEZ,MESZ"],
  ["WAT", 1, "Africa/Lagos", "West Africa"],
  ["EET EEST", 2, "Europe/Athens", "Eastern European", "Eastern European"],
  ["CAT", 2, "Africa/Maputo", "Central Africa"],
  ["SAST", 2, "Africa/Johannesburg", "South Africa"],
  ["EAT", 3, "Africa/Nairobi", "East Africa"],
  ["MSK", 3, "Europe/Moscow", "Moscow"],
  ["TRT", 3, "Europe/Istanbul", "Turkey"],
  ["IRST", 3.5, "Asia/Tehran", "Iran"],
  ["GST", 4, "Asia/Dubai", "Gulf", "Gulf"],
  ["PKT", 5, "Asia/Karachi", "Pakistan"],
  ["IST", 5.5, "Asia/Kolkata", "India", "Indian"],
  ["NPT", 5.75, "Asia/Kathmandu", "Nepal"],
  ["ICT", 7, "Asia/Bangkok", "Indochina"],
  ["WIB", 7, "Asia/Jakarta", "Western Indonesia"],
  ["WITA", 8, "Asia/Makassar", "Central Indonesia"],
  ["HKT", 8, "Asia/Hong_Kong", "Hong Kong"],
  ["SGT", 8, "Asia/Singapore", "Singapore"],
  ["MYT", 8, "Asia/Kuala_Lumpur", "Malaysia"],
  ["PHT", 8, "Asia/Manila", "Philippine", "Philippine"],
  ["AWST", 8, "Australia/Perth", "Australian Western"],
  ["JST", 9, "Asia/Tokyo", "Japan", "Japanese"],
  ["KST", 9, "Asia/Seoul", "Korea", "Korean"],
  ["ACST ACDT", 9.5, "Australia/Adelaide", "Australian Central"],
  ["AEST AEDT", 10, "Australia/Sydney", "Australian Eastern", "AET,Australian Eastern"],
  ["NZST NZDT", 12, "Pacific/Auckland", "New Zealand", "NZT"],
];

/**
 * Abbreviations that are read but never shown. Many are also words, so they count only in capitals. Those of a summer
 * time stand for its offset.
 */
const RARER: Readonly<Record<string, string>> = {
  ACWST: "Australia/Eucla",
  AFT: "Asia/Kabul",
  ALMT: "Asia/Almaty",
  AOE: "UTC-12",
  AWT: "Australia/Perth",
  AZOST: "UTC",
  AZOT: "Atlantic/Azores",
  AZT: "Asia/Baku",
  BNT: "Asia/Brunei",
  BOT: "America/La_Paz",
  BRST: "UTC-2",
  BTT: "Asia/Thimphu",
  CCT: "Indian/Cocos",
  CHADT: "UTC+13:45",
  CHAST: "Pacific/Chatham",
  CHST: "Pacific/Guam",
  CKT: "Pacific/Rarotonga",
  CVT: "Atlantic/Cape_Verde",
  EASST: "UTC-5",
  ECT: "America/Guayaquil",
  FJT: "Pacific/Fiji",
  FKST: "UTC-3",
  FKT: "Atlantic/Stanley",
  FNT: "America/Noronha",
  GALT: "Pacific/Galapagos",
  GFT: "America/Cayenne",
  GYT: "America/Guyana",
  HADT: "UTC-9",
  HAST: "America/Adak",
  HDT: "UTC-9",
  IDT: "UTC+3",
  IRDT: "UTC+4:30",
  IRKT: "Asia/Irkutsk",
  IRT: "Asia/Tehran",
  KGT: "Asia/Bishkek",
  KRAT: "Asia/Krasnoyarsk",
  LHDT: "UTC+11",
  LHST: "Australia/Lord_Howe",
  LINT: "Pacific/Kiritimati",
  MAGT: "Asia/Magadan",
  MEST: "UTC+2",
  MMT: "Asia/Yangon",
  MSD: "UTC+4",
  MUT: "Indian/Mauritius",
  MVT: "Indian/Maldives",
  NCT: "Pacific/Noumea",
  NOVT: "Asia/Novosibirsk",
  OMST: "Asia/Omsk",
  PETT: "Asia/Kamchatka",
  PGT: "Pacific/Port_Moresby",
  PHST: "Asia/Manila",
  PMDT: "UTC-2",
  PMST: "America/Miquelon",
  PYST: "UTC-3",
  PYT: "America/Asuncion",
  RET: "Indian/Reunion",
  SAMT: "Europe/Samara",
  SBT: "Pacific/Guadalcanal",
  SCT: "Indian/Mahe",
  SLST: "Asia/Colombo",
  SRT: "America/Paramaribo",
  SST: "Pacific/Pago_Pago",
  TAHT: "Pacific/Tahiti",
  TJT: "Asia/Dushanbe",
  TLT: "Asia/Dili",
  TMT: "Asia/Ashgabat",
  TOT: "Pacific/Tongatapu",
  ULAT: "Asia/Ulaanbaatar",
  UYT: "America/Montevideo",
  UZT: "Asia/Tashkent",
  VET: "America/Caracas",
  VLAT: "Asia/Vladivostok",
  VUT: "Pacific/Efate",
  WGST: "UTC-1",
  WGT: "America/Nuuk",
  WIT: "Asia/Jayapura",
  YAKT: "Asia/Yakutsk",
  YEKT: "Asia/Yekaterinburg",
};

/** The two that are usually written with small letters in them. */
const MIXED_CASE = ["AoE", "ChST"];

export const rarerAbbreviations = (): string[] => [...Object.keys(RARER), ...MIXED_CASE];

export function rarerZone(name: string): string | undefined {
  const key = MIXED_CASE.includes(name) ? name.toUpperCase() : name;
  return Object.hasOwn(RARER, key) ? RARER[key] : undefined;
}

export function allClocks(): Clocks[] {
  return ROWS.map(([abbreviations, hours, zone, region, others]) => {
    const [standard = "", summer] = abbreviations.split(" ");
    return { zone, region, offset: hours * 60, standard, summer, others: others?.split(",") ?? [] };
  });
}

/** The names of zones that are a few capitals. */
export function commonAbbreviations(): string[] {
  const names = ROWS.flatMap(([abbreviations, , , , others = ""]) => [
    ...abbreviations.split(" "),
    ...others.split(","),
  ]);
  return ["UTC", "Z", "ZULU", ...names.filter((name) => /^[A-Z]+$/.test(name))];
}

/** A lone "Z" is likelier a variable that is missing. */
export const isZoneAbbreviation = (word: string): boolean =>
  word.length > 1 && (commonAbbreviations().includes(word) || rarerZone(word) !== undefined);
