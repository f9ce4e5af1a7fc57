import { expect, onTestFinished } from "vitest";
import { APPLICATION_ID, calcInteraction, createSigner, nextId } from "./discord-interactions.mjs";
import { commandFaults, messageFaults, responseFaults, specificationFaults } from "./discord-rules.js";
import { startFakeGateway } from "./fake-discord-gateway.js";
import { listen } from "./loopback.js";
import { type Answered, FaultyServer, readRequest, startDeadline, type Upload, until } from "./stand-in.js";

export { APPLICATION_ID, calcInteraction };
export const TOKEN = "stand-in.bot.token";
const EPHEMERAL = 64;

/** A message as it stands in the channel. */
export interface Shown {
  content: string;
  ephemeral: boolean;
  files: Upload[];
  components?: { components: { label: string; custom_id: string }[] }[];
}

/** What has become of one interaction. */
interface Exchange {
  type: number;
  deadline: ReturnType<typeof startDeadline>;
  /** The first response. */
  response?: { type: number; data };
  deferred: boolean;
  original?: Shown;
  followUps: Shown[];
  /** The id of the button that was pressed. */
  pressed?: string;
}

const refusal = (status: number, code: number, message: string): Answered => [status, { code, message }];
const RATE_LIMITED: Answered = [429, { retry_after: 0.02, global: false }, { "retry-after": "0.02" }];

/**
 * Discord's REST API and gateway on loopback, for the real discord.js. It takes one first response, within three
 * seconds, and fixes visibility at a deferral. A payload that breaks a limit is refused, and fails the test.
 */
export async function startFakeDiscord() {
  const signer = createSigner();
  const application = {
    id: APPLICATION_ID,
    name: "Reckoner",
    verify_key: signer.publicKey,
    interactions_endpoint_url: null as string | null,
    integration_types_config: { 0: {}, 1: {} } as object,
  };
  const logins = { total: 1000, remaining: 1000, reset_after: 600_000, max_concurrency: 16 };
  const advice = { url: "", shards: 1, session_start_limit: logins };
  const registered = { applicationId: "", commands: [] };
  const requests: { method: string; path: string; body; status: number }[] = [];
  const exchanges = new Map<string, Exchange>();
  const violations: string[] = [];
  onTestFinished(() => expect(violations).toEqual([]));

  function refusalOf(faults: string[]): Answered | undefined {
    violations.push(...faults);
    return faults.length > 0 ? refusal(400, 50035, "Invalid Form Body") : undefined;
  }

  function answerBot(route: string, body): Answered {
    if (route === "GET /gateway/bot") return [200, advice];
    if (route === "GET /applications/@me") return [200, application];
    const [, method, applicationId] = /^(GET|PUT|POST) \/applications\/(\d+)\/commands$/.exec(route) ?? [];
    if (!method) return refusal(404, 0, "404: Not Found");
    if (method !== "GET") {
      const sent = method === "PUT" ? body : [body];
      const refused = refusalOf(commandFaults(sent, Object.keys(application.integration_types_config)));
      if (refused) return refused;
      // PUT replaces them all, and POST the one of the same type and name.
      const kept = registered.commands.filter(
        ({ type, name }) => method === "POST" && (type !== body.type || name !== body.name),
      );
      Object.assign(registered, { applicationId, commands: [...kept, ...sent] });
      if (method === "POST") return [201, { id: nextId(), ...body }];
    }
    // Discord adds fields of its own, and keeps neither the order of commands nor that of their fields.
    const added = { nsfw: false, version: nextId(), description: "", default_member_permissions: null };
    return [200, registered.commands.map((command) => ({ ...added, id: nextId(), ...command })).reverse()];
  }

  function acknowledge(exchange: Exchange, response): Answered {
    if (exchange.response) return refusal(400, 40060, "Interaction has already been acknowledged.");
    if (exchange.deadline.hasPassed()) return refusal(404, 10062, "Unknown interaction");
    const refused = refusalOf(responseFaults(exchange.type, response));
    if (refused) return refused;
    exchange.deadline.meet();
    Object.assign(exchange, { response, deferred: response.type === 5 });
    if (response.type === 4 || response.type === 5) exchange.original = shownOf(response.data);
    return [204];
  }

  /** After a deferred update, the original message is the one whose button was pressed. */
  function removeMessageWith(id?: string): Answered {
    const hasButton = (message?: Shown) =>
      message?.components?.[0].components.some(({ custom_id }) => custom_id === id);
    const owner = [...exchanges.values()].find(({ original, followUps }) => [original, ...followUps].some(hasButton));
    if (!owner) return refusal(404, 10008, "Unknown Message");
    if (hasButton(owner.original)) owner.original = undefined;
    owner.followUps = owner.followUps.filter((message) => !hasButton(message));
    return [204];
  }

  function answerInteraction(method: string, path: string, body, files: Map<string, Upload>): Answered {
    const exchange = exchanges.get(path.split("/")[3]);
    if (!exchange) return refusal(401, 50027, "Invalid Webhook Token");
    if (path.endsWith("/callback")) return acknowledge(exchange, body);
    if (!exchange.response) return refusal(404, 10015, "Unknown Webhook");
    if (method === "DELETE" && exchange.response.type === 6) return removeMessageWith(exchange.pressed);
    if (method === "DELETE") {
      exchange.original = undefined;
      return [204];
    }
    const operation = method === "PATCH" ? "edit" : "followUp";
    const refused = refusalOf([...messageFaults(body, files), ...specificationFaults(operation, body)]);
    if (refused) return refused;
    const shown = shownOf(body, [...files.values()]);
    if (method === "PATCH" || exchange.original?.content === "") {
      exchange.original = { ...shown, ephemeral: exchange.original?.ephemeral };
    } else {
      exchange.followUps.push(shown);
    }
    return [200, { id: nextId(), ...body }];
  }

  const faulty = new FaultyServer(RATE_LIMITED);
  const { server, url } = await listen(async (request, response) => {
    const method = request.method ?? "";
    const path = decodeURIComponent(new URL(request.url ?? "", url).pathname).replace("/api/v10", "");
    const { fields, files } = await readRequest(request);
    const body = fields?.payload_json ? JSON.parse(fields.payload_json) : fields;
    const status = await faulty.respond(`${method} ${path}`, response, () => {
      if (/^\/(interactions|webhooks)\//.test(path)) return answerInteraction(method, path, body, files);
      const isBot = request.headers.authorization === `Bot ${TOKEN}`;
      return isBot ? answerBot(`${method} ${path}`, body) : refusal(401, 0, "401: Unauthorized");
    });
    requests.push({ method, path, body, status });
  });
  advice.url = url.replace("http", "ws");
  const gateway = startFakeGateway(server, () => advice.url, TOKEN);

  /** Delivers an interaction, to the endpoint URL if one is set, and returns a live view of what becomes of it. */
  function send(interaction, signal?: AbortSignal): Exchange {
    const { token, type } = interaction;
    if (!exchanges.has(token)) {
      const deadline = startDeadline(() => violations.push("an interaction had no response within three seconds"));
      exchanges.set(token, { type, deadline, deferred: false, followUps: [], pressed: interaction.data?.custom_id });
    }
    const exchange = exchanges.get(token);
    const endpoint = application.interactions_endpoint_url;
    if (endpoint) {
      fetch(endpoint, { ...signer.request(interaction), signal })
        .then(async (response) => response.status === 200 && acknowledge(exchange, await response.json()))
        .catch(() => {});
    } else if (!gateway.deliver(interaction)) {
      violations.push("no process has the interaction's shard");
    }
    return exchange;
  }

  /** The message that answers an interaction, once there is one. */
  const replyTo = (exchange: Exchange): Promise<Shown> =>
    until(() => exchange.followUps[0] ?? (exchange.original?.content && exchange.original));

  const env = { DISCORD_TOKEN: TOKEN, DISCORD_API_URL: `${url}/api` };
  return {
    env,
    /** For HTTP, with `application.interactions_endpoint_url` set to the bot's. */
    httpEnv: { ...env, DISCORD_PUBLIC_KEY: signer.publicKey },
    application,
    advice,
    registered,
    requests,
    exchanges,
    violations,
    identifies: gateway.identifies,
    closeGateway: gateway.close,
    fail: faulty.fail,
    send,
    replyTo,
    /** Runs `/calc expression`, and returns the reply. */
    calc: (expression: string, options?) => replyTo(send(calcInteraction(expression, options))),
  };
}

const shownOf = (data, files: Upload[] = []): Shown => ({
  content: "",
  ...data,
  files,
  ephemeral: Boolean(data?.flags & EPHEMERAL),
});
