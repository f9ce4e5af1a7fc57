// What Discord sends to a bot, and its signature. Plain JavaScript with no test runner, so a benchmark can use it too.
import { generateKeyPairSync, sign } from "node:crypto";

export const APPLICATION_ID = "900000000000000001";

let lastId = 1_000_000_000_000_000_000n + BigInt(Date.now()) * 100_000n;
export const nextId = () => String(++lastId);

/** `options`: `user` (an id), `locale`, `direct` (a direct message with the bot), and `fields` to add as they are. */
export function interaction(type, data, options = {}) {
  const id = nextId();
  const { user: userId = "100", locale = "en-US", direct, fields } = options;
  const user = { id: userId, username: `user${userId}`, discriminator: "0", avatar: null };
  const member = { user, roles: [], permissions: "0", joined_at: "2026-01-01T00:00:00Z", flags: 0 };
  return {
    id,
    token: `interaction-token-${id}`,
    application_id: APPLICATION_ID,
    type,
    version: 1,
    locale,
    channel: { id: "300", type: direct ? 1 : 0 },
    ...(direct ? { user, context: 1 } : { guild_id: "200", member, context: 0 }),
    app_permissions: "0",
    attachment_size_limit: 10 * 1024 * 1024,
    entitlements: [],
    authorizing_integration_owners: {},
    data,
    ...fields,
  };
}

const calcData = (options) => ({ id: "400", type: 1, name: "calc", options });

/** `/calc expression`. `options.private` is the command's option of that name. */
export function calcInteraction(expression, options = {}) {
  const hidden = options.private === undefined ? [] : [{ name: "private", type: 5, value: options.private }];
  return interaction(2, calcData([{ name: "expression", type: 3, value: expression }, ...hidden]), options);
}

/** The person has typed this much after `/calc`. */
export function typingInteraction(expression, options) {
  return interaction(4, calcData([{ name: "expression", type: 3, value: expression, focused: true }]), options);
}

/** "Calculate", chosen from the menu of a message that has this text. */
export function messageInteraction(content, options, { author = "999", timestamp = new Date().toISOString() } = {}) {
  const message = { id: "500", channel_id: "300", content, timestamp, author: { id: author, username: "author" } };
  const data = { id: "401", type: 3, name: "Calculate", target_id: "500", resolved: { messages: { 500: message } } };
  return interaction(2, data, options);
}

/** A fresh Ed25519 key. `publicKey` is the value for DISCORD_PUBLIC_KEY. */
export function createSigner() {
  const keys = generateKeyPairSync("ed25519");
  return {
    publicKey: Buffer.from(keys.publicKey.export({ format: "jwk" }).x, "base64url").toString("hex"),
    /** The options for `fetch(url + "/discord/interactions", …)`. They are good for five minutes from `seconds`. */
    request(payload, seconds = Math.floor(Date.now() / 1000)) {
      const body = typeof payload === "string" ? payload : JSON.stringify(payload);
      const headers = {
        "content-type": "application/json",
        "x-signature-timestamp": String(seconds),
        "x-signature-ed25519": sign(null, Buffer.from(seconds + body), keys.privateKey).toString("hex"),
      };
      return { method: "POST", headers, body };
    },
  };
}
