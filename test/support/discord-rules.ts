// Discord's documented limits. Each function returns those that a payload breaks.
import { existsSync, readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { Limits } from "./stand-in.js";

const SPECIFICATION = "../shared/data/discord-openapi.json";
export const hasSpecification = existsSync(SPECIFICATION);

const OPERATIONS = {
  callback: ["/interactions/{interaction_id}/{interaction_token}/callback", "post"],
  edit: ["/webhooks/{webhook_id}/{webhook_token}/messages/@original", "patch"],
  followUp: ["/webhooks/{webhook_id}/{webhook_token}", "post"],
  commands: ["/applications/{application_id}/commands", "put"],
};

let ajv: Ajv2020 | undefined;

function openSpecification() {
  const { paths, components } = JSON.parse(readFileSync(SPECIFICATION, "utf8"));
  const $defs = {};
  for (const [name, [path, method]] of Object.entries(OPERATIONS)) {
    $defs[name] = paths[path][method].requestBody.content["application/json"].schema;
  }
  const options = { strict: false, validateFormats: false, validateSchema: false, code: { optimize: false } };
  return new Ajv2020(options).addSchema({ $defs, components }, "discord");
}

/** By Discord's own OpenAPI description, when a copy of it lies beside the repository. */
export function specificationFaults(operation: keyof typeof OPERATIONS, body: unknown): string[] {
  if (!hasSpecification) return [];
  ajv ??= openSpecification();
  return ajv.validate(`discord#/$defs/${operation}`, body) ? [] : [`not a valid ${operation}: ${ajv.errorsText()}`];
}

export function messageFaults({ content, components = [], attachments = [], allowed_mentions }, files = new Map()) {
  const limits = new Limits();
  limits.size("content", content?.trim() && content, 1, 2000);
  limits.require(allowed_mentions?.parse?.length === 0, "allowed_mentions does not forbid every ping");
  limits.size("rows", components, 0, 5);
  for (const row of components) limits.size("a row", row.components, 1, 5);
  const buttons = components.flatMap((row) => row.components);
  for (const { label, custom_id } of buttons) {
    limits.size("a label", label, 1, 80);
    limits.size("a custom_id", custom_id, 1, 100);
  }
  limits.unique(
    "a custom_id",
    buttons.map(({ custom_id }) => custom_id),
  );
  limits.size("attachments", attachments, files.size, Math.min(files.size, 10));
  for (const { id, filename } of attachments) {
    limits.require(files.get(`files[${id}]`)?.name === filename, "an attachment names no file");
  }
  return limits.broken;
}

function choiceFaults({ choices }) {
  const limits = new Limits();
  limits.size("choices", choices, 0, 25);
  for (const { name, value } of choices) {
    limits.size("a choice's name", name, 1, 100);
    limits.size("a choice's value", value, 1, 100);
  }
  return limits.broken;
}

function modalFaults({ custom_id, title, components }) {
  const limits = new Limits();
  limits.size("a custom_id", custom_id, 1, 100);
  limits.size("a title", title, 1, 45);
  limits.size("a modal", components, 1, 5);
  for (const { label, component } of components) {
    limits.size("a label", label, 1, 45);
    limits.size("a text input", component.value, 0, Math.min(4000, component.max_length));
    limits.size("a placeholder", component.placeholder, 0, 100);
  }
  limits.unique(
    "a custom_id",
    components.map(({ component }) => component.custom_id),
  );
  return limits.broken;
}

const deferralFaults = ({ flags = 0, ...rest } = {}) =>
  (flags & ~64) === 0 && Object.keys(rest).length === 0 ? [] : ["a deferral has more than the ephemeral flag"];

/** For each type of first response: the types of interaction that it may answer, and its own limits. */
const RESPONSES = new Map([
  [4, { answers: [2, 3, 5], faultsOf: messageFaults }],
  [5, { answers: [2, 3, 5], faultsOf: deferralFaults }],
  [6, { answers: [3], faultsOf: (data) => (data === undefined ? [] : ["a deferred update has data"]) }],
  [8, { answers: [4], faultsOf: choiceFaults }],
  [9, { answers: [2, 3], faultsOf: modalFaults }],
]);

export function responseFaults(interactionType: number, response): string[] {
  const rule = RESPONSES.get(response.type);
  if (!rule?.answers.includes(interactionType)) return [`type ${response.type} does not answer ${interactionType}`];
  return [...rule.faultsOf(response.data), ...specificationFaults("callback", response)];
}

export function commandFaults(commands, installations: string[]): string[] {
  const limits = new Limits();
  for (const { type, name, description, options = [], integration_types = [], contexts = [] } of commands) {
    limits.size("a name", name, 1, 32);
    limits.size("a description", description, ...(type === 1 ? [1, 100] : [0, 0]));
    limits.require(type !== 1 || name === name.toLowerCase(), "a slash command has capitals");
    limits.require(
      integration_types.every((kind) => installations.includes(String(kind))),
      "an installation is off",
    );
    limits.require(!contexts.includes(2) || integration_types.includes(1), "other DMs need user installation");
    for (const option of options) limits.size("a description", option.description, 1, 100);
  }
  return [...limits.broken, ...specificationFaults("commands", commands)];
}
