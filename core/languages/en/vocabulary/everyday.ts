// Words that people use as labels. They count beside the dictionary, and before any row that also has them.

/** Things that come by the million, so that the `m` of `2m views` is no meter. */
export const COUNTED_NOUNS =
  "users|views|followers|subscribers|subs|visitors|visits|customers|players|residents|voters|votes|downloads|" +
  "installs|clicks|likes|streams|impressions|requests|req|reqs|ops|msgs|messages|events|rows|records|tokens|words|" +
  "shares|copies|units|items|xp|gold|coins|gp|points|pts|damage|dmg";

/** Before an amount with no currency, only these are labels: `rent 1200`. */
export const PLAIN_NOUNS =
  "night|nights|ticket|tickets|head|share|shares|serving|servings|slice|slices|coffee|visit|session|class|tip|" +
  "tips|tax|fee|fees|gas|vat|gst|car|cars|box|bag|bags|egg|eggs|cat|cats|dog|dogs|kid|kids|can|cans|hat|hats|pen|" +
  "pens|jar|jars|lap|laps|pack|packs|pay|rent|groceries|lunch|dinner|taxi|hotel|flight|flights|utilities|internet|" +
  "insurance|salary|bonus|food|fuel|milk|rice|salt|oil|tea|beer|beers|cake|cakes|bill|bills|cost|costs|item|items|" +
  "unit|units|seat|seats|room|rooms|game|games|card|cards|cap|caps|bus|hit|hits|meal|meals|part|parts|page|pages|" +
  "post|posts|plant|plants|point|points|roll|rolls|run|runs|sale|sales|set|sets|step|steps|stop|stops|tile|tiles|" +
  "toll|tolls|trip|trips|user|users|vote|votes|word|words|cash|loan|debt|mass|time|rate|drive|walk|ride|lane|" +
  "lanes|line|lines|men|women|dps|exp|dev|devs|fte|ftes|rep|reps|core|cores|vcpu|vcpus|cpu|cpus|gpu|gpus|vm|vms|" +
  "node|nodes|pod|pods|ssd|ssds|hdd|hdds|ram|api|apis|url|urls|sku|skus|pcs|qty|ppl|pax|led|leds|tv|tvs|pc|pcs|" +
  "app|apps|repo|repos|db|dbs|txn|txns|tx|qps|iops|mrr|arr|cac|ltv|cogs|opex|capex|hoa|pto|ot|paye|hst|pst|etf|" +
  "etfs|ira|uber|airbnb|wifi|ads|carb|carbs|fat|fats|round|rounds|drop|drops|carton|cartons|lot|lots|senior|" +
  "seniors|junior|juniors|adult|adults|child|children|folks|staff|supplies|sample|samples|shift|shifts|overtime|" +
  "work|labour|labor|parking|shipping|postage|delivery|bandwidth|solar|payment|payments|deposit|mortgage|" +
  "principal|price|prices|budget|income|wage|wages|revenue|savings|expenses|subtotal|service|gratuity|commission|" +
  "charge|charges|coin|dice|friend|friends|guest|guests|break|breaks|total|totals|width|height|length|depth|" +
  "thickness|weight|distance|area|size|volume|dose|doses|loaf|loaves|teeth|mice|sheep|fish|storage|data|traffic|" +
  "power|water|electricity|electric|phone|gym|travel|transport|materials|equipment|software|hosting|" +
  "spend|install|entree|entrees|tab|tabs|span|crosswind|headwind|coursework|field|driving|keg|kegs|pour|pours|sun|trace|bodyweight|intake|avgas|sts|stitches|nos|periods|pair|pairs|range|widget|widgets|value|product|products|error|warmup|cooldown|signup|signups|checkout|login|logins|takeout|takeaway|addon|addons";

/** These add nothing to an amount. */
export const IDLE_WORDS =
  "each|apiece|ea|long|wide|tall|high|deep|thick|left|away|old|worth|only|just|exactly|about|approx|approximately|" +
  "roughly|around|ish|please|pls|altogether|overall|already|driven|due|owed|paid|spent|saved|earned|used|needed|required|" +
  "sold|bought|a|an|the|my|our|your|his|her|their|its|this|these|those";

/** Before a number, these make it a name, and no amount: `line 3`, `invoice 1043`. */
export const NUMBERED_THINGS =
  "line|row|item|invoice|order|receipt|ticket|room|page|step|chapter|section|part|unit|seat|flight|bus|card|table|" +
  "check|cheque|po|ref|no";

/** Units that are also things, as in `45 lb bar`. */
export const UNITS_OR_NOUNS =
  "bar|bars|stone|stones|cup|cups|hand|rod|rods|chain|barrel|barrels|drop|shot|shots|stick|sticks|bit|bits|frame|link|pole";

/** Functions whose names are also ordinary words: "$50 total", "300 km range". */
export const PLAIN_FUNCTION_NAMES =
  "total|sum|average|time|date|range|base|floor|element|max|head|tail|exp|color|diff|error|id|join|len|map|median|" +
  "mode|product|random|reverse|sort|filter|unique";
