//! The units and prefixes that calcert knows. Any other text is a unit that converts only to itself.

pub struct Known {
    pub symbols: &'static [&'static str],
    /// The SI brochure's name in lower case, without spaces; empty for a unit that it does not list.
    pub name: &'static str,
    pub prefixable: bool,
    /// The unit is `factor` times 10^`power` times the product of `dimension`.
    pub factor: Factor,
    pub power: i32,
    pub dimension: &'static [(&'static str, i32)],
}

#[derive(Clone, Copy)]
pub enum Factor {
    Ratio(u64, u64),
    /// π divided by this.
    OfPi(u32),
}

type Names = &'static [&'static str];

const fn unit(symbols: Names, name: &'static str, power: i32, dimension: &'static [(&'static str, i32)]) -> Known {
    Known { symbols, name, prefixable: true, factor: Factor::Ratio(1, 1), power, dimension }
}

const fn fixed(symbols: Names, name: &'static str, power: i32, dimension: &'static [(&'static str, i32)]) -> Known {
    Known { prefixable: false, ..unit(symbols, name, power, dimension) }
}

impl Known {
    const fn times(self, above: u64, below: u64) -> Self {
        Self { factor: Factor::Ratio(above, below), ..self }
    }
}

const fn angle(symbols: Names, name: &'static str, in_half_turn: u32) -> Known {
    Known { factor: Factor::OfPi(in_half_turn), ..fixed(symbols, name, 0, &[("rad", 1)]) }
}

const FORCE: &[(&str, i32)] = &[("kg", 1), ("m", 1), ("s", -2)];
const PRESSURE: &[(&str, i32)] = &[("kg", 1), ("m", -1), ("s", -2)];
/// The pound of 0.453 592 37 kg, and its weight at 9.806 65 m/s² (NIST SP 811, appendix B).
const POUND: u64 = 45_359_237;
const POUND_FORCE: u64 = POUND * 980_665;

/// Logarithms of a ratio to a fixed value. Their differences are in dB.
pub const LEVELS: [&str; 7] = ["dBm", "dBW", "dBV", "dBmV", "dBµV", "dBµA", "dBu"];
/// Stand for angles that were typed in degrees and minutes, or with seconds too.
pub const DEGREES_MINUTES: &str = "°′";
pub const DEGREES_MINUTES_SECONDS: &str = "°′″";

/// Bq, Sv, VA, var and the like keep a dimension of their own: turning one into Hz, Gy or W would hide a mistake.
pub const UNITS: &[Known] = &[
    unit(&["m"], "metre", 0, &[("m", 1)]),
    unit(&["g"], "gram", -3, &[("kg", 1)]),
    unit(&["s"], "second", 0, &[("s", 1)]),
    unit(&["A"], "ampere", 0, &[("A", 1)]),
    unit(&["K"], "kelvin", 0, &[("K", 1)]),
    unit(&["mol"], "mole", 0, &[("mol", 1)]),
    unit(&["cd"], "candela", 0, &[("cd", 1)]),
    unit(&["Hz"], "hertz", 0, &[("s", -1)]),
    unit(&["N"], "newton", 0, FORCE),
    unit(&["Pa"], "pascal", 0, PRESSURE),
    unit(&["bar"], "bar", 5, PRESSURE),
    unit(&["J"], "joule", 0, &[("kg", 1), ("m", 2), ("s", -2)]),
    unit(&["W"], "watt", 0, &[("kg", 1), ("m", 2), ("s", -3)]),
    unit(&["C"], "coulomb", 0, &[("A", 1), ("s", 1)]),
    unit(&["V"], "volt", 0, &[("kg", 1), ("m", 2), ("s", -3), ("A", -1)]),
    unit(&["F"], "farad", 0, &[("kg", -1), ("m", -2), ("s", 4), ("A", 2)]),
    unit(&["Ω", "Ohm", "ohm"], "ohm", 0, &[("kg", 1), ("m", 2), ("s", -3), ("A", -2)]),
    unit(&["S"], "siemens", 0, &[("kg", -1), ("m", -2), ("s", 3), ("A", 2)]),
    unit(&["Wb"], "weber", 0, &[("kg", 1), ("m", 2), ("s", -2), ("A", -1)]),
    unit(&["T"], "tesla", 0, &[("kg", 1), ("s", -2), ("A", -1)]),
    unit(&["H"], "henry", 0, &[("kg", 1), ("m", 2), ("s", -2), ("A", -2)]),
    unit(&["l", "L"], "litre", -3, &[("m", 3)]),
    unit(&["rad"], "radian", 0, &[("rad", 1)]),
    unit(&["sr"], "steradian", 0, &[("sr", 1)]),
    unit(&["lm"], "lumen", 0, &[("cd", 1), ("sr", 1)]),
    unit(&["lx"], "lux", 0, &[("cd", 1), ("sr", 1), ("m", -2)]),
    unit(&["Bq"], "becquerel", 0, &[("Bq", 1)]),
    unit(&["Gy"], "gray", 0, &[("Gy", 1)]),
    unit(&["Sv"], "sievert", 0, &[("Sv", 1)]),
    unit(&["kat"], "katal", 0, &[("mol", 1), ("s", -1)]),
    unit(&["eV"], "electronvolt", 0, &[("eV", 1)]),
    unit(&["VA"], "", 0, &[("VA", 1)]),
    unit(&["var"], "", 0, &[("var", 1)]),
    unit(&["Torr"], "", 0, PRESSURE).times(101_325, 760),
    fixed(&["atm"], "", 0, PRESSURE).times(101_325, 1),
    fixed(&["psi"], "", -5, PRESSURE).times(POUND_FORCE, 254 * 254),
    fixed(&["in", "inch"], "", -4, &[("m", 1)]).times(254, 1),
    fixed(&["mil"], "", -7, &[("m", 1)]).times(254, 1),
    fixed(&["µin", "uin"], "", -10, &[("m", 1)]).times(254, 1),
    fixed(&["ft"], "", -4, &[("m", 1)]).times(12 * 254, 1),
    fixed(&["lb"], "", -8, &[("kg", 1)]).times(POUND, 1),
    fixed(&["oz"], "", -8, &[("kg", 1)]).times(POUND, 16),
    fixed(&["lbf"], "", -13, FORCE).times(POUND_FORCE, 1),
    fixed(&["ozf"], "", -13, FORCE).times(POUND_FORCE, 16),
    fixed(&["kgf"], "", -5, FORCE).times(980_665, 1),
    fixed(&["°C"], "degreecelsius", 0, &[("°C", 1)]),
    fixed(&["°F"], "", 0, &[("°C", 1)]).times(5, 9),
    fixed(&["min"], "minute", 0, &[("s", 1)]).times(60, 1),
    fixed(&["h"], "hour", 0, &[("s", 1)]).times(3600, 1),
    fixed(&["d"], "day", 0, &[("s", 1)]).times(86_400, 1),
    angle(&["°"], "degree", 180),
    angle(&["′", "arcmin", DEGREES_MINUTES], "arcminute", 180 * 60),
    angle(&["″", "arcsec", DEGREES_MINUTES_SECONDS], "arcsecond", 180 * 3600),
    fixed(&["dBm"], "", 0, &[("dBm", 1)]),
    fixed(&["dBW"], "", 0, &[("dBW", 1)]),
    fixed(&["dBV"], "", 0, &[("dBV", 1)]),
    fixed(&["dBmV"], "", 0, &[("dBmV", 1)]),
    fixed(&["dBµV", "dBuV"], "", 0, &[("dBµV", 1)]),
    fixed(&["dBµA", "dBuA"], "", 0, &[("dBµA", 1)]),
    fixed(&["dBu"], "", 0, &[("dBu", 1)]),
    fixed(&["t"], "tonne", 3, &[("kg", 1)]),
    fixed(&["dB"], "decibel", 0, &[("dB", 1)]),
    // Acidity, far more often than picohenry.
    fixed(&["pH"], "", 0, &[("pH", 1)]),
    fixed(&["1"], "one", 0, &[]),
    fixed(&["%"], "percent", -2, &[]),
    fixed(&["‰"], "", -3, &[]),
    fixed(&["ppm"], "ppm", -6, &[]),
    fixed(&["ppb"], "", -9, &[]),
];

/// Products that are commonly written without a dot.
pub const RUN_TOGETHER: &[(&str, &str)] =
    &[("Nm", "N·m"), ("Ncm", "N·cm"), ("Nmm", "N·mm"), ("Wh", "W·h"), ("Ah", "A·h")];

#[derive(Debug)]
pub struct Prefix {
    pub symbol: &'static str,
    pub name: &'static str,
    pub power: i32,
}

const fn prefix(symbol: &'static str, name: &'static str, power: i32) -> Prefix {
    Prefix { symbol, name, power }
}

pub const NO_PREFIX: &Prefix = &prefix("", "", 0);

pub const PREFIXES: &[Prefix] = &[
    prefix("a", "atto", -18),
    prefix("f", "femto", -15),
    prefix("p", "pico", -12),
    prefix("n", "nano", -9),
    prefix("µ", "micro", -6),
    prefix("u", "micro", -6),
    prefix("m", "milli", -3),
    prefix("c", "centi", -2),
    prefix("d", "deci", -1),
    prefix("da", "deca", 1),
    prefix("h", "hecto", 2),
    prefix("k", "kilo", 3),
    prefix("M", "mega", 6),
    prefix("G", "giga", 9),
    prefix("T", "tera", 12),
    prefix("P", "peta", 15),
    prefix("E", "exa", 18),
];
