import type { Row } from "./row.js";

export const SPEED: readonly Row[] = [
  ["mile/s per hour", "mph", "mile / hour", { shorthand: true }],
  ["kph", "", "kilometer / hour", { shorthand: true, also: "kmh, kmph" }],
  ["mps", "", "meter / second", { shorthand: true }],
  ["ftps", "", "foot / second", { shorthand: true }],
  ["fpm", "", "foot / minute", { shorthand: true }],
  ["knot/s", "kn, kt, kts", "nautical_mile / hour", { shorthand: true }],
  ["mach", "", "~340.294 meter / second", { about: "The speed of sound at sea level and 15 °C" }],
  ["g force/s, standard gravity|standard gravities", "gee/s", "9.80665 meter / second^2"],
  ["galileo/s", "", "centimeter / second^2"],
];

export const FORCE: readonly Row[] = [
  ["newton/s", "N", "kilogram meter / second^2", { prefixes: "metric", common: "k" }],
  ["dyne/s", "dyn", "1e-5 newton", { prefixes: "none" }],
  ["kilogram force|kilograms force, kilopond/s", "kgf, kg force", "kilogram g_force"],
  ["gram force|grams force", "gf", "gram g_force"],
  ["tonne force|tonnes force", "tf", "tonne g_force"],
  ["pound force|pounds force, pound/s of force", "lbf, lb force", "pound g_force"],
  ["ounce force|ounces force", "ozf", "ounce g_force"],
  ["kip/s", "", "1000 pound_force"],
  ["poundal/s", "pdl", "pound foot / second^2"],
  ["newton meter/s, newton metre/s", "Nm", "newton meter", { shorthand: true, prefixes: "metric", common: "k" }],
  [
    "foot pound/s, pound foot|pound feet",
    "ft lb, ft lbs, lb ft, lbs ft, ftlb/s, lbft, ftlbf, foot lb/s, ft pound/s",
    "foot pound_force",
    { shorthand: true },
  ],
  ["inch pound/s, pound inch/es", "inlb, inlbs, lbin, inch lb/s", "inch pound_force", { shorthand: true }],
  ["kgfm", "", "kilogram_force meter", { shorthand: true, also: "kgm" }],
];

export const PRESSURE: readonly Row[] = [
  ["pascal/s", "Pa", "newton / meter^2", { prefixes: "metric", common: "h k M G" }],
  ["bar/s", "bar, bars", "1e5 pascal", { prefixes: "metric", common: "m" }],
  ["atmosphere/s", "atm, atms", "101325 pascal", { prefixes: "none" }],
  ["technical atmosphere/s", "", "kilogram_force / centimeter^2"],
  ["torr", "Torr, torr", "1/760 atmosphere", { prefixes: "metric", common: "m" }],
  ["psi, pound/s per square inch, pound/s per sq inch", "psi, PSI", "pound_force / inch^2"],
  ["psf", "", "pound_force / foot^2"],
  ["ksi", "ksi, KSI", "1000 psi"],
  ["mpsi", "Mpsi, MPSI", "1e6 psi"],
  ["Hg", "", "13595.1 kilogram g_force / meter^3", { about: "The conventional weight of mercury by volume" }],
  ["millimeter/s of mercury, millimetre/s of mercury", "mmHg, mm Hg, mm of mercury", "millimeter Hg"],
  ["centimeter/s of mercury, centimetre/s of mercury", "cmHg", "centimeter Hg"],
  ["inch/es of mercury", "inHg, inch/es Hg", "inch Hg"],
  ["mmH2O", "", "9.80665 pascal", { also: "mm H2O", about: "A millimeter of water, at 1 kg/L" }],
  ["cmH2O", "", "10 mmH2O", { also: "cm H2O" }],
  ["mH2O", "", "1000 mmH2O"],
  ["inH2O", "", "25.4 mmH2O", { also: "inWC, inch/es H2O" }],
  ["ftH2O", "", "12 inH2O"],
];

export const VISCOSITY: readonly Row[] = [
  ["poise", "", "0.1 pascal second", { prefixes: "metric", common: "c" }],
  ["stokes", "St", "centimeter^2 / second", { prefixes: "metric", common: "c" }],
];

export const ENERGY: readonly Row[] = [
  ["joule/s", "J", "newton meter", { prefixes: "metric", common: "k M G m" }],
  ["watt hour/s", "Wh, Whr/s", "watt hour", { shorthand: true, prefixes: "metric", common: "k M G T m" }],
  [
    "calorie/s, small calorie/s",
    "cal, cals",
    "4.184 joule",
    { prefixes: "metric", common: "k", about: "The thermochemical calorie; food labels count kilocalories" },
  ],
  ["electronvolt/s, electron volt/s", "eV", "1.602176634e-19 joule", { prefixes: "metric", common: "k M G T m" }],
  ["erg/s", "", "1e-7 joule", { prefixes: "none" }],
  ["British thermal unit/s", "BTU, Btu, BTUs", "1055.05585262 joule", { about: "Of the International Table" }],
  ["MMBtu", "", "1e6 British_thermal_unit"],
  ["therm/s", "", "1e5 British_thermal_unit"],
  ["thermie/s", "", "4.1868 megajoule"],
  ["ton/s of TNT, ton/s TNT, tonne/s of TNT", "", "4.184 gigajoule", { prefixes: "large" }],
  ["tonne/s of oil equivalent", "", "41.868 gigajoule", { also: "toe" }],
];

export const POWER: readonly Row[] = [
  ["watt/s", "W", "joule / second", { prefixes: "metric", common: "k M G T m µ" }],
  ["mechanical horsepower, horsepower/s, horse power", "hp, bhp", "550 foot pound_force / second"],
  ["metric horsepower", "PS, metric hp", "75 kilogram_force meter / second"],
  ["electrical horsepower", "", "746 watt"],
  ["BTUh", "", "British_thermal_unit / hour", { shorthand: true }],
  ["ton/s of refrigeration, refrigeration ton/s", "", "12000 British_thermal_unit / hour"],
];

export const TEMPERATURE: readonly Row[] = [
  ["kelvin/s", "K", "Temperature", { prefixes: "metric", also: "degree/s Kelvin, degree/s K, deg K, degK, °K, ° K" }],
  [
    "degree/s Celsius, celsius, centigrade, degree/s centigrade, celcius, degree/s celcius",
    "°C, ℃, degC, deg C, ° C, ºC, degree/s C, deg Celsius, ° Celsius, °Celsius",
    "kelvin",
    { offset: "273.15", difference: "delta_Celsius" },
  ],
  [
    "degree/s Fahrenheit, fahrenheit, farenheit, degree/s farenheit",
    "°F, ℉, degF, deg F, ° F, ºF, degree/s F, deg Fahrenheit, ° Fahrenheit, °Fahrenheit",
    "5/9 kelvin",
    { offset: "459.67", difference: "delta_Fahrenheit" },
  ],
  ["degree/s Reaumur, reaumur, réaumur", "°Ré, °Re", "5/4 kelvin", { offset: "218.52", difference: "delta_Reaumur" }],
  ["rankine, degree/s Rankine", "°R, °Ra, degR, deg R, ° R, degree/s R", "5/9 kelvin"],
  ["delta Celsius", "Δ°C, ΔC, delta C, delta degC", "kelvin", { about: "A difference of temperatures" }],
  ["delta Fahrenheit", "Δ°F, ΔF, delta F, delta degF", "5/9 kelvin", { about: "A difference of temperatures" }],
  ["delta Reaumur", "Δ°Ré", "5/4 kelvin", { about: "A difference of temperatures" }],
];
