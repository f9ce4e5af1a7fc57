# Writes test/fixtures/irrational.txt with mpmath, which shares no code with the product or with decimal.js.
# python3 scripts/reference-values.py > test/fixtures/irrational.txt
import random

import mpmath
from mpmath import mp, mpf

mp.dps = 2400
random.seed(20261)


def numeral(low, high):
    """From 10^low up to 10^(high + 1), of either sign."""
    return f"{random.choice(['', '-'])}{random.randint(1, 9)}.{random.randrange(10**25)}e{random.randint(low, high)}"


def near_one():
    return mp.nstr(1 + mpf(numeral(-40, -2)), 70)


def written(value, digits):
    return mp.nstr(value, digits, min_fixed=0, max_fixed=0) if isinstance(value, mpf) else "NaN"


FUNCTIONS = {
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "log2": lambda x: mp.log(x, 2),
    "pow": mp.power,
}
# The powers of ten that the arguments of each function span.
RANGES = {
    "sqrt": (-400, 400), "cbrt": (-400, 400), "exp": (-30, 8), "ln": (-20000, 20000), "log10": (-50, 50),
    "log2": (-50, 50), "sin": (-30, 40), "cos": (-30, 40), "tan": (-20, 20), "asin": (-30, -1), "acos": (-30, -1),
    "atan": (-30, 30), "sinh": (-30, 5), "cosh": (-30, 5), "tanh": (-30, 1), "asinh": (-30, 200), "acosh": (0, 200),
    "atanh": (-30, -1), "gamma": (-10, 2),
}
EXTREMES = [
    ("sin", "1e700"), ("sin", "1e2000"), ("cos", "-7e1500"), ("sin", mp.nstr(mp.pi, 71)), ("tan", mp.nstr(mp.pi / 2, 90)),
    ("sin", "1e-5000"), ("atan", "1e5000"), ("atan", "1"), ("exp", "1e-5000"), ("exp", "-1e14"), ("ln", "1e999999999"),
    ("sinh", "1e5"), ("tanh", "2000"), ("sqrt", "2e-999999999"), ("gamma", "0.5"), ("gamma", "-0.5"), ("gamma", "5001"),
]
# Inputs as they are typed, and their values.
LONG = {
    "pi": mp.pi, "e": mp.e, "golden_ratio": mp.phi, "tau": 2 * mp.pi, "sqrt(2)": mp.sqrt(2), "cbrt(2)": mp.cbrt(2),
    "ln(2)": mp.ln(2), "ln(1.001)": mp.ln("1.001"), "ln(1e40)": mp.ln("1e40"), "log10(3)": mp.log10(3),
    "exp(0.001)": mp.exp("0.001"), "2^pi": 2**mp.pi, "1.0001^100000": mpf("1.0001") ** 100000, "sin(1)": mp.sin(1),
    "cos(20°)": mp.cos(mp.pi / 9), "tan(100)": mp.tan(100), "atan(1/2)": mp.atan(0.5), "acos(0.3)": mp.acos("0.3"),
    "sinh(1)": mp.sinh(1), "tanh(3)": mp.tanh(3), "asinh(1/3)": mp.asinh(mpf(1) / 3), "acosh(4/3)": mp.acosh(mpf(4) / 3),
    "gamma(1/3)": mp.gamma(mpf(1) / 3), "exp(pi * sqrt(163))": mp.exp(mp.pi * mp.sqrt(163)),
    "(1 - cos(1e-20)) * 1e40": (1 - mp.cos("1e-20")) * mpf("1e40"), "pi - 355/113": mp.pi - mpf(355) / 113,
}


def row(name, *arguments):
    value = (FUNCTIONS.get(name) or getattr(mp, name))(*map(mpf, arguments))
    print("call", name, *arguments, written(value, 60), sep="\t")


print(f"# Computed by mpmath {mpmath.__version__} at {mp.dps} digits, with scripts/reference-values.py.")
print("# call: a function, its arguments and its value to 60 digits. long: an input and its value to 1,040 digits.")
for name, (low, high) in RANGES.items():
    for _ in range(8):
        for argument in (numeral(low, high), numeral(-3, 1), near_one()):
            row(name, argument)
for _ in range(20):
    row("pow", numeral(-20, 20).lstrip("-"), numeral(-5, 4))
    row("pow", numeral(-3, 1), str(random.randint(-(2**31), 2**31)))
    row("atan2", numeral(-20, 20), numeral(-5, 4))
for extreme in EXTREMES:
    row(*extreme)
for text, value in LONG.items():
    print("long", text, written(+value, 1040), sep="\t")
