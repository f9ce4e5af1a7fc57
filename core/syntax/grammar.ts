import nearley from "nearley";
import { between, message, refuse } from "../errors.js";
import { once } from "../once.js";
import { superscriptValue } from "./lexer.js";
import { exactly, item, ofType, type Part, Rules } from "./rules.js";
import type {
  Annotated,
  Declaration,
  Decorator,
  Group,
  Item,
  Phrasing,
  Run,
  Signature,
  Token,
  TypeParameter,
  TypeSyntax,
} from "./tree.js";

const name = ofType("word", message("item-name"));
const comma = exactly(",");
const colon = exactly(":");
const equals = exactly("=");
const open = (bracket: string): Part<Token> => exactly(bracket, "open");
const close = (bracket: string): Part<Token> => exactly(bracket, "close");
const keyword = (word: string): Part<Token> => exactly(word, "keyword");

/** An expression is any row of items up to the next keyword; `reading/` makes sense of it. */
function runRules(rules: Rules): Part<Run> {
  const value = item<Item>(message("item-value"), ({ type }) => type !== "keyword");
  const run = rules.declare<Item[]>();
  rules.of(run).is([value], ([one]) => [one]);
  rules.of(run).is([run, value], ([items, one]) => {
    // In place, since copying makes long input quadratic. An item extends a run in one way only, so that is safe.
    items.push(one);
    return items;
  });
  return run;
}

/** Types: `Length / Time^2`, `List<T>`, `Fn[(A) -> B]`. */
function typeRules(rules: Rules): Part<TypeSyntax> {
  const type = rules.declare<TypeSyntax>();
  const atom = rules.declare<TypeSyntax>();
  const types = rules.any(type, comma);
  const typeName = ofType("word", message("item-type"));
  rules.of(atom).is([typeName], ([one]) => ({ kind: "named", name: one.text, arguments: [], ...between(one, one) }));
  rules.of(atom).is([typeName, exactly("<"), types, exactly(">")], ([one, , inner, last]) => {
    return { kind: "named", name: one.text, arguments: inner, ...between(one, last) };
  });
  rules.of(atom).is([exactly("1", "number")], ([one]) => ({ kind: "product", factors: [], ...between(one, one) }));
  rules.of(atom).is([open("("), type, close(")")], ([, inner]) => inner);
  rules
    .of(atom)
    .is([exactly("Fn", "word"), open("["), open("("), types, close(")"), exactly("->"), type, close("]")], (all) => {
      return { kind: "function", parameters: all[3], result: all[6], ...between(all[0], all[7]) };
    });

  const number = ofType("number", message("item-number"));
  const signed = rules.declare<number>();
  rules.of(signed).is([number], ([one]) => Number(one.text));
  rules.of(signed).is([exactly("-"), number], ([, one]) => -Number(one.text));
  const exponent = rules.declare<number>();
  rules.of(exponent).is([], () => 1);
  rules.of(exponent).is([ofType("superscript", message("item-exponent"))], ([one]) => superscriptValue(one.text));
  rules.of(exponent).is([exactly("^"), signed], ([, value]) => value);
  rules.of(exponent).is([exactly("^"), open("("), signed, close(")")], ([, , value]) => value);
  rules.of(exponent).is([exactly("^"), open("("), signed, exactly("/"), signed, close(")")], (all) => all[2] / all[4]);

  const further = rules.declare<{ type: TypeSyntax; exponent: number }>();
  rules.of(further).is([exactly("*"), atom, exponent], ([, type, exponent]) => ({ type, exponent }));
  rules.of(further).is([exactly("/"), atom, exponent], ([, type, exponent]) => ({ type, exponent: -exponent }));
  rules.of(type).is([atom, exponent, rules.any(further)], ([first, exponent, rest]) => {
    if (exponent === 1 && rest.length === 0) return first;
    return {
      kind: "product",
      factors: [{ type: first, exponent }, ...rest],
      ...between(first, rest.at(-1)?.type ?? first),
    };
  });
  return type;
}

/** `let`, `fn`, `unit`, `dimension`, `struct` and `use`, with their decorators. */
function declarationRules(rules: Rules): void {
  const run = runRules(rules);
  const type = typeRules(rules);
  const annotation = rules.optional([colon, type], ([, one]) => one);
  const annotated = rules.declare<Annotated>();
  rules.of(annotated).is([name, annotation], ([name, type]) => ({ name, type }));
  const annotatedList = rules.any(annotated, comma);

  const typeParameter = rules.declare<TypeParameter>();
  const bound = rules.optional([colon, exactly("Dim", "word")], ([, one]) => one);
  rules.of(typeParameter).is([name, bound], ([name, bound]) => ({ name, bound }));
  const generics = rules.optional([exactly("<"), rules.any(typeParameter, comma), exactly(">")], ([, list]) => list);

  const signature = rules.declare<Signature>("signature");
  const result = rules.optional([exactly("->"), type], ([, one]) => one);
  rules.of(signature).is([generics, open("("), annotatedList, close(")"), result], (all) => {
    return { typeParameters: all[0] ?? [], parameters: all[2], result: all[4] };
  });

  const assignment = rules.declare<Annotated & { value: Run }>();
  rules.of(assignment).is([annotated, equals, run], ([target, , value]) => ({ ...target, value }));
  const locals = rules.optional([keyword("where"), rules.some(assignment, keyword("and"))], ([, list]) => list);
  const size = rules.optional([equals, run], ([, value]) => value);
  const definitions = rules.optional([equals, rules.some(type, equals)], ([, list]) => list);

  const declaration = rules.declare<Declaration>();
  rules.of(declaration).is([keyword("let"), assignment], ([, one]) => ({ kind: "let", ...one }));
  rules.of(declaration).is([keyword("fn"), name, signature, equals, run, locals], (all) => {
    return { kind: "fn", name: all[1], signature: all[2], body: all[4], locals: all[5] ?? [] };
  });
  rules.of(declaration).is([keyword("unit"), annotated, size], ([, one, value]) => ({ kind: "unit", ...one, value }));
  rules.of(declaration).is([keyword("dimension"), name, definitions], ([, name, definitions = []]) => {
    return { kind: "dimension", name, definitions };
  });
  rules.of(declaration).is([keyword("struct"), name, generics, open("{"), annotatedList, close("}")], (all) => {
    return { kind: "struct", name: all[1], typeParameters: all[2] ?? [], fields: all[4] };
  });
  rules.of(declaration).is([keyword("use"), rules.some(name, exactly("::"))], ([, path]) => ({ kind: "use", path }));

  const decorator = rules.declare<Decorator>();
  rules.of(decorator).is([exactly("@"), name], ([, name]) => ({ name, items: [] }));
  const brackets = item<Group>(
    message("item-as-typed", { text: "(" }),
    ({ type, text }) => type === "group" && text === "(",
  );
  rules.of(decorator).is([exactly("@"), name, brackets], ([, name, { items, end }]) => {
    return items.length > 0
      ? { name, items }
      : refuse("syntax", message("value-missing-before", { found: ")" }), { start: end - 1, end });
  });
  rules.of(rules.declare<Phrasing>("declaration")).is([rules.any(decorator), declaration], ([decorators, one]) => {
    return { ...one, decorators };
  });
}

/** What each start symbol yields. */
export interface Starts {
  declaration: Phrasing;
  signature: Signature;
}

const allRules = once(() => {
  const rules = new Rules();
  declarationRules(rules);
  return rules.all;
});

const grammars = new Map<keyof Starts, nearley.Grammar>();

/** One grammar with two ways in. Most input is a sentence, which never needs it to be built. */
export function grammarFor(start: keyof Starts): nearley.Grammar {
  const grammar = grammars.get(start) ?? nearley.Grammar.fromCompiled({ ParserStart: start, ParserRules: allRules() });
  grammars.set(start, grammar);
  return grammar;
}
