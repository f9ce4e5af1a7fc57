import { message, refuse } from "../errors.js";
import { type Context, expect, string, struct, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { countOf, numberOf, plain } from "./arguments.js";
import type { ConstantEntry, FunctionEntry, Topic } from "./entry.js";

const CHANNELS = ["red", "green", "blue"];
const FULL = 255;
const STEPS_PER_TEXT = 12;

/** The corners of the RGB cube. */
const NAMED = {
  black: 0,
  blue: 0xff,
  green: 0xff00,
  cyan: 0xffff,
  red: 0xff0000,
  magenta: 0xff00ff,
  yellow: 0xffff00,
  white: 0xffffff,
};

const hexOf = (code: number): string => `#${code.toString(16).padStart(6, "0")}`;

function colorOf(code: number): Value {
  return struct(
    "Color",
    CHANNELS.map((channel, index) => [channel, plain((code >> (16 - 8 * index)) & FULL)]),
  );
}

function levelOf(value: Value | undefined, context: Context): number {
  const number = numberOf(value, context);
  context.budget.spend(STEPS_PER_TEXT + 4 * N.cost(number));
  const level = N.toNumber(number);
  return level >= 0 && level < FULL + 1 ? level : refuse("runtime", message("color-level-out-of-range"));
}

function notation(name: string, what: string, shows: string, write: (levels: number[]) => string): FunctionEntry {
  return {
    name,
    signature: "(color: Color) -> String",
    description: `Writes a color ${what}.`,
    example: [`rgb(255, 51, 0) -> ${name}`, shows],
    run: ([color], context) =>
      string(write(CHANNELS.map((channel) => levelOf(expect(color, "struct").fields.get(channel), context)))),
  };
}

export const COLORS: Topic = {
  title: "Colors",
  structs: [
    {
      name: "Color",
      description: "Levels of red, green and blue, each from 0 to 255.",
      example: ["Color { red: 1, green: 2, blue: 3 }.blue", "3"],
      source: "struct Color { red: Scalar, green: Scalar, blue: Scalar }",
    },
  ],
  constants: Object.entries(NAMED).map(
    ([name, code]): ConstantEntry => ({
      name,
      description: `The color ${hexOf(code)}.`,
      example: [`${name} -> color_hex`, hexOf(code)],
      value: () => colorOf(code),
    }),
  ),
  functions: [
    {
      name: "rgb",
      signature: "(red: Scalar, green: Scalar, blue: Scalar) -> Color",
      description: "The color with these levels, each from 0 to 255.",
      example: ["rgb(255, 51, 0)", "Color { red: 255, green: 51, blue: 0 }"],
      run: (levels, context) => {
        for (const level of levels) levelOf(level, context);
        return struct(
          "Color",
          CHANNELS.map((channel, index) => [channel, levels[index] as Value]),
        );
      },
    },
    {
      name: "color",
      signature: "(code: Scalar) -> Color",
      description: "The color with a hexadecimal code.",
      example: ["color(0xff3300).green", "51"],
      run: ([x], context) => {
        const code = countOf(x, message("subject-color-code"), context);
        context.budget.spend(STEPS_PER_TEXT);
        return code > NAMED.white ? refuse("runtime", message("color-code-out-of-range")) : colorOf(code);
      },
    },
    notation("color_rgb", "with levels up to 255", "rgb(255, 51, 0)", (levels) => `rgb(${levels.join(", ")})`),
    notation(
      "color_rgb_float",
      "with levels up to 1",
      "rgb(1.000, 0.200, 0.000)",
      (levels) => `rgb(${levels.map((level) => (level / FULL).toFixed(3)).join(", ")})`,
    ),
    notation("color_hex", "as a hexadecimal code", "#ff3300", (levels) =>
      hexOf(levels.reduce((code, level) => code * 256 + Math.floor(level), 0)),
    ),
  ],
};
