import { message, refuse } from "../errors.js";
import { expect, NO_VALUE, quantity, type Value } from "../model/value.js";
import * as N from "../numbers/index.js";
import { equal } from "../runtime/operators.js";
import { compare, subtract } from "../runtime/quantities.js";
import type { Topic } from "./entry.js";

export const PROCEDURES: Topic = {
  title: "Printing and testing",
  functions: [
    {
      name: "print",
      signature: "<A>(x: A) -> Nothing",
      description: "Prints a value on a line of its own.",
      example: ['print("{2 km} to go")', "2 km to go"],
      run: ([x], context) => {
        context.print(context.text(x as Value));
        return NO_VALUE;
      },
    },
    {
      name: "print",
      signature: "() -> Nothing",
      overload: 1,
      description: "Prints an empty line.",
      example: ["print()", ""],
      run: (_, context) => {
        context.print("");
        return NO_VALUE;
      },
    },
    {
      name: "inspect",
      signature: "<A>(x: A) -> A",
      description: "Prints a value and passes it on.",
      example: ["inspect(3 m) * 2", "6 m"],
      run: ([x], context) => {
        context.print(`inspect: ${context.text(x as Value)}`);
        return x as Value;
      },
    },
    {
      name: "id",
      signature: "<A>(x: A) -> A",
      description: "Its argument, unchanged.",
      example: ["map(id, [1, 2])", "[1, 2]"],
      run: ([x]) => x as Value,
    },
    {
      name: "error",
      signature: "<A>(message: String) -> A",
      description: "Stops with a message. It fits wherever a value is needed.",
      example: ['if 2 > 1 then 5 m else error("Too short")', "5 m"],
      run: ([reason]) => {
        const { text } = expect(reason, "string");
        return refuse("runtime", text ? message("program-error", { text }) : message("program-stopped"));
      },
    },
    {
      name: "assert",
      signature: "(condition: Bool) -> Nothing",
      description: "Stops with an error unless the condition holds.",
      example: ["assert(1 yard < 1 meter)", ""],
      run: ([condition]) =>
        expect(condition, "boolean").truth ? NO_VALUE : refuse("runtime", message("assertion-failed")),
    },
    {
      name: "assert_eq",
      signature: "<A>(a: A, b: A) -> Nothing",
      description: "Stops with an error unless two values are equal.",
      example: ["assert_eq(1 ft, 12 in)", ""],
      run: (operands, context) => {
        const [a, b] = operands as [Value, Value];
        if (equal(a, b, context)) return NO_VALUE;
        return refuse("runtime", message("assertion-unequal", { a: context.text(a), b: context.text(b) }));
      },
    },
    {
      name: "assert_eq",
      signature: "<D: Dim>(a: D, b: D, tolerance: D) -> Nothing",
      overload: 1,
      description: "Stops with an error unless two quantities are within a tolerance of each other.",
      example: ["assert_eq(3.3 ft, 1 m, 1 cm)", ""],
      run: (operands, context) => {
        const { amount, units } = subtract(expect(operands[0], "quantity"), expect(operands[1], "quantity"), context);
        const gap = quantity(N.abs(amount), units, true);
        if (compare(gap, expect(operands[2], "quantity"), context) <= 0) return NO_VALUE;
        const [a = "", b = "", tolerance = "", by = ""] = [...operands, gap].map((value) => context.text(value));
        return refuse("runtime", message("assertion-past-tolerance", { a, b, by, tolerance }));
      },
    },
  ],
};
