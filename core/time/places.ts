import type { Code } from "../languages/pack.js";

/** Well-known places and nicknames that the zone data lacks, by zone. States and countries follow the semicolon. */
export const PLACES: Readonly<Record<string, string>> = {
  "America/New_York":
    "New York,New York City,NYC,NY,Manhattan,Washington DC,DC,Boston,Philadelphia,Philly,Miami,Atlanta,Orlando,Tampa," +
    "Charlotte,Raleigh,Pittsburgh,Baltimore,Cleveland,Columbus,Cincinnati,Buffalo,Jacksonville,Newark,Richmond,Washington;" +
    "US,USA,America,United States,Connecticut,Delaware,Florida,FL,Indiana,Kentucky,Maine,Maryland,Massachusetts,Michigan,New Hampshire,New Jersey," +
    "North Carolina,Ohio,Pennsylvania,Rhode Island,South Carolina,Vermont,Virginia,West Virginia,Georgia,NJ,NC",
  "America/Chicago":
    "Dallas,Houston,Austin,San Antonio,Fort Worth,Minneapolis,St Louis,Kansas City,Nashville,Memphis,New Orleans," +
    "Milwaukee,Madison,Birmingham USA,Omaha,Oklahoma City,Tulsa;Alabama,Arkansas,Illinois,Iowa,Kansas,Louisiana,Minnesota," +
    "Mississippi,Missouri,Nebraska,North Dakota,Oklahoma,South Dakota,Tennessee,Texas,TX,Wisconsin",
  "America/Denver":
    "Salt Lake City,Albuquerque,Boulder,El Paso,El Paso Texas,El Paso TX;Colorado,Idaho,Montana,New Mexico,Utah,Wyoming",
  "America/Phoenix": "Tucson,Scottsdale;Arizona,AZ",
  "America/Los_Angeles":
    "LA,SF,San Francisco,San Diego,San Jose,Seattle,Seattle Washington,Portland,Las Vegas,Vegas,Sacramento,Oakland,Palo Alto,Cupertino," +
    "Mountain View,Redmond,Hollywood,Silicon Valley,Bay Area,Reno;California,CA,Nevada,NV,Oregon,Washington State",
  "America/Anchorage": ";Alaska",
  "Pacific/Honolulu": "Maui;Hawaii",
  "America/Toronto": "Ottawa,Montreal,Quebec City,Waterloo;Canada,Quebec,Ontario",
  "America/Vancouver": "Victoria Canada;British Columbia,BC",
  "America/Edmonton": "Calgary;Alberta",
  "America/Winnipeg": ";Manitoba",
  "America/Regina": ";Saskatchewan",
  "America/Halifax": ";Nova Scotia,New Brunswick",
  "America/St_Johns": "St Johns;Newfoundland",
  "America/Mexico_City": "Mexico,CDMX,Guadalajara",
  "America/Sao_Paulo": "Brazil,Rio,Rio de Janeiro,Brasilia",
  "America/Santiago": "Chile,Santiago",
  "America/Guayaquil": "Ecuador,Quito",
  "America/Bogota": "Medellin",
  "America/Panama": "Panama City",
  "America/Puerto_Rico": "San Juan",
  "America/Jamaica": "Kingston",
  "America/Port_of_Spain": "Trinidad",
  "America/Nuuk": "Greenland",
  "Europe/London":
    "London,Manchester,Birmingham,Liverpool," +
    "Leeds,Bristol,Edinburgh,Glasgow,Cardiff,Oxford,Cambridge,Newcastle,Greenwich;" +
    "UK,Britain,Great Britain,England,Scotland,Wales,Northern Ireland",
  "Europe/Paris": "Lyon,Marseille,Nice,Toulouse,Bordeaux,Strasbourg,Cannes",
  "Europe/Berlin":
    "Deutschland,Munich,München,Frankfurt,Hamburg,Cologne,Köln,Stuttgart,Düsseldorf,Leipzig,Dresden,Bonn",
  "Europe/Amsterdam": "Netherlands,Holland,Rotterdam,The Hague,Utrecht,Eindhoven",
  "Europe/Brussels": "Antwerp",
  "Europe/Zurich": "Geneva,Basel,Bern,Lausanne",
  "Europe/Vienna": "Wien,Salzburg",
  "Europe/Rome": "Roma,Milan,Naples,Turin,Florence,Venice,Bologna",
  "Europe/Madrid": "Spain,Barcelona,Valencia,Seville,Malaga,Bilbao,Ibiza,Mallorca",
  "Atlantic/Canary": "Canary Islands,Tenerife",
  "Europe/Lisbon": "Portugal,Porto",
  "Europe/Prague": "Czech Republic",
  "Europe/Warsaw": "Krakow",
  "Europe/Stockholm": "Gothenburg",
  "Europe/Kyiv": "Ukraine,Lviv,Odesa",
  "Europe/Moscow": "Russia,St Petersburg",
  "Europe/Istanbul": "Türkiye,Ankara,Antalya",
  "Africa/Abidjan": "Cote d'Ivoire",
  "Africa/Casablanca": "Marrakech,Marrakesh",
  "Africa/Lagos": "Abuja",
  "Africa/Kinshasa": "Congo,DRC,Democratic Republic of the Congo",
  "Africa/Johannesburg": "Cape Town,Pretoria,Durban",
  "Atlantic/Cape_Verde": "Cape Verde",
  "Asia/Jerusalem": "Tel Aviv",
  "Asia/Hebron": "Palestine",
  "Asia/Riyadh": "Saudi,KSA,Mecca,Jeddah",
  "Asia/Dubai": "Abu Dhabi;UAE",
  "Asia/Karachi": "Islamabad,Lahore",
  "Asia/Kolkata":
    "Mumbai,Bombay,Delhi,New Delhi,Bangalore,Bengaluru,Chennai,Hyderabad,Pune,Ahmedabad,Jaipur,Goa,Kochi,Kerala," +
    "Noida,Gurgaon,Gurugram",
  "Asia/Yangon": "Burma",
  "Asia/Bangkok": "Phuket,Chiang Mai",
  "Asia/Ho_Chi_Minh": "Hanoi,Da Nang",
  "Asia/Jakarta": "Indonesia",
  "Asia/Makassar": "Bali",
  "Asia/Kuala_Lumpur": "KL",
  "Asia/Singapore": ";SG",
  "Asia/Manila": "Cebu;PH",
  "Asia/Shanghai": "China,Chinese,Beijing,Shenzhen,Guangzhou,Chengdu,Hangzhou,Wuhan",
  "Asia/Hong_Kong": "HK",
  "Asia/Ulaanbaatar": "Mongolia",
  "Asia/Seoul": "Busan;Korea,KR",
  "Asia/Tokyo": "Osaka,Kyoto,Sapporo,Fukuoka,Okinawa,Hiroshima;JP",
  "Australia/Sydney": "Canberra;Australia,New South Wales,NSW",
  "Australia/Melbourne": "Victoria,Melbourne Victoria",
  "Australia/Brisbane": "Gold Coast,Cairns;Queensland",
  "Australia/Adelaide": ";South Australia",
  "Australia/Perth": "Perth;Western Australia",
  "Pacific/Auckland": "Wellington,Christchurch,Queenstown;New Zealand,NZ",
  "Pacific/Easter": "Easter Island",
  "Pacific/Port_Moresby": "Papua New Guinea",
};

/** Names with a second meaning: the one that is taken, the other, and a name that selects the other. */
export const SHARED_NAMES: Readonly<Record<string, readonly [taken: Code, other: Code, spelling: string]>> = {
  ist: ["place-india-time", "place-ireland", "Dublin"],
  cst: ["place-us-central-time", "place-china", "Beijing"],
  ast: ["place-atlantic-time", "place-arabia", "Riyadh"],
  ca: ["place-california", "place-canada", "Toronto"],
  portland: ["place-portland-oregon", "place-maine", "Portland Maine"],
  washington: ["place-washington-dc", "place-the-state", "Seattle"],
  georgia: ["place-the-us-state", "place-the-country", "Tbilisi"],
  birmingham: ["place-birmingham-england", "place-alabama", "Birmingham Alabama"],
  cambridge: ["place-cambridge-england", "place-massachusetts", "Boston"],
  newcastle: ["place-newcastle-england", "place-australia", "Sydney"],
  "san jose": ["place-san-jose-california", "place-costa-rica", "Costa Rica"],
  victoria: ["place-the-australian-state", "place-british-columbia", "Vancouver"],
  richmond: ["place-richmond-virginia", "place-british-columbia", "Vancouver"],
  congo: ["place-congo-kinshasa", "place-congo-brazzaville", "Brazzaville"],
  "st petersburg": ["place-st-petersburg-russia", "place-florida", "Tampa"],
};

/** Places where most people share one clock, but many do not. */
export const MAINLY: Readonly<Record<string, string>> = {
  us: "New York",
  usa: "New York",
  america: "New York",
  "united states": "New York",
  canada: "Toronto",
  australia: "Sydney",
  brazil: "São Paulo",
  indonesia: "Jakarta",
  mexico: "Mexico City",
  russia: "Moscow",
  florida: "Miami",
  fl: "Miami",
  kentucky: "Louisville",
  tennessee: "Nashville",
  indiana: "Indianapolis",
  idaho: "Boise",
  "south dakota": "Sioux Falls",
};
