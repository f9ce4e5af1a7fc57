import { type Message, message } from "../errors.js";
import type { Budget } from "../model/budget.js";
import { dimension } from "../model/type.js";
import type { Lines } from "../model/wording.js";
import type { World } from "../program/evaluation-context.js";
import { meaningOf } from "../program/name-scope.js";
import { callableOf } from "../program/variables.js";
import type { Definition } from "../state/definition.js";
import { parseStatement } from "../syntax/parse.js";
import type { Decorator } from "../syntax/tree.js";
import { describeType, signatureText } from "../types/describe.js";
import { summaryOf } from "./listings.js";

/** The line for each decorator's text. */
const DECORATOR_LINES = new Map<string, (text: string) => Message | string>([
  ["name", (text) => message("info-name", { text })],
  ["description", (text) => text],
  ["url", (text) => message("info-url", { text })],
  ["example", (text) => message("info-example", { text })],
  ["aliases", (names) => message("info-spellings", { names })],
  ["metric_prefixes", () => message("info-metric-prefixes")],
  ["binary_prefixes", () => message("info-binary-prefixes")],
]);

function decoratorLine({ name, items }: Decorator): Lines {
  const line = DECORATOR_LINES.get(name.text);
  const said = items.map((item) => {
    if (item.type === "string") return item.parts.filter((part) => typeof part === "string").join("");
    return /^[,:]$/.test(item.text) ? `${item.text} ` : item.text;
  });
  return line ? [line(said.join(""))] : [];
}

/** What a declaration's decorators say, and the declaration without them. */
function undecorated(text: string, strict: boolean, budget: Budget): { said: Lines; declaration: string } {
  const syntax = parseStatement(text, strict, budget);
  if (!syntax || syntax.kind === "sentence") return { said: [], declaration: text };
  const keyword = syntax.tokens.find(({ type }) => type === "keyword");
  return { said: syntax.decorators.flatMap(decoratorLine), declaration: text.slice(keyword?.start) };
}

function typeOf(definition: Definition, { budget }: World): string | undefined {
  const { binding, unit, type } = meaningOf(definition, budget);
  const callable = callableOf(definition);
  if (callable && definition.kind === "function")
    return definition.name + signatureText(callable.scheme, callable.parameterNames);
  const found = unit ? dimension(unit.dimension) : (binding ?? type)?.scheme.type;
  return found && definition.kind !== "struct" ? describeType(found) : undefined;
}

/** What `info` says of a definition that is the person's own, or that is shared with them. */
export function ownInfo(definition: Definition, isShared: boolean, world: World): Lines {
  const { kind, name, source, decorators = "" } = definition;
  const { said, declaration } = undecorated(
    source?.text ?? `${decorators}let x = 0`,
    source?.style.dialect.strict ?? true,
    world.budget,
  );
  const what = message(isShared ? "info-shared" : "info-own", { kind });
  const type = typeOf(definition, world);
  return [
    source ? declaration : `${name} = ${summaryOf(definition, world).text}`,
    type ? message("info-with-type", { what, type }) : what,
    ...said,
  ];
}
