import type { Budget } from "../model/budget.js";
import { dimension } from "../model/type.js";
import type { World } from "../program/evaluation-context.js";
import { meaningOf } from "../program/name-scope.js";
import { callableOf } from "../program/variables.js";
import type { Definition } from "../state/definition.js";
import { parseStatement } from "../syntax/parse.js";
import type { Decorator } from "../syntax/tree.js";
import { describeType, signatureText } from "../types/describe.js";
import { summaryOf } from "./listings.js";

/** What a decorator's text is shown after. */
const LEADS = new Map([
  ["name", "Name: "],
  ["description", ""],
  ["url", "See "],
  ["example", "Example: "],
  ["aliases", "Also written: "],
  ["metric_prefixes", "Takes metric prefixes."],
  ["binary_prefixes", "Takes binary prefixes."],
]);

function decoratorLine({ name, items }: Decorator): string[] {
  const lead = LEADS.get(name.text);
  const said = items.map((item) => {
    if (item.type === "string") return item.parts.filter((part) => typeof part === "string").join("");
    return /^[,:]$/.test(item.text) ? `${item.text} ` : item.text;
  });
  return lead === undefined ? [] : [lead + said.join("")];
}

/** What a declaration's decorators say, and the declaration without them. */
function undecorated(text: string, strict: boolean, budget: Budget): { said: string[]; declaration: string } {
  const syntax = parseStatement(text, strict, budget);
  if (!syntax || syntax.kind === "sentence") return { said: [], declaration: text };
  const keyword = syntax.tokens.find(({ type }) => type === "keyword");
  return { said: syntax.decorators.flatMap(decoratorLine), declaration: text.slice(keyword?.start) };
}

function typeOf(definition: Definition, { budget }: World): string {
  const { binding, unit, type } = meaningOf(definition, budget);
  const callable = callableOf(definition);
  if (callable && definition.kind === "function")
    return `: ${definition.name}${signatureText(callable.scheme, callable.parameterNames)}`;
  const found = unit ? dimension(unit.dimension) : (binding ?? type)?.scheme.type;
  return found && definition.kind !== "struct" ? `: ${describeType(found)}` : "";
}

/** What `info` says of a definition that is the person's own, or that is shared with them. */
export function ownInfo(definition: Definition, isShared: boolean, world: World): string[] {
  const { kind, name, source, decorators = "" } = definition;
  const { said, declaration } = undecorated(
    source?.text ?? `${decorators}let x = 0`,
    source?.style.dialect.strict ?? true,
    world.budget,
  );
  return [
    source ? declaration : `${name} = ${summaryOf(definition, world).text}`,
    `${isShared ? "A shared" : "Your"} ${kind}${typeOf(definition, world)}`,
    ...said,
  ];
}
