import { type APIApplication, type APIGatewayBotInfo, Routes } from "discord-api-types/v10";
import { type Finding, failureWord, trySocket } from "../../host/index.js";
import { installLinks, openRest, refusalOf } from "./api.js";
import { allowsUserInstall } from "./commands.js";
import { type DiscordConfig, PORTAL, ROUTE, TOKEN_REFUSED } from "./config.js";
import { areRegistered } from "./registration.js";

/** Only reads: it registers nothing and uses up no login. */
export async function examine(config: DiscordConfig): Promise<Finding[]> {
  if (config.token === undefined) {
    return [["advice", "Without DISCORD_TOKEN, the public key cannot be checked and the commands are not registered."]];
  }
  const rest = openRest(config, { retries: 1, timeout: 5000 });
  const findings: Finding[] = [];
  try {
    const application = (await rest.get(Routes.currentApplication())) as APIApplication;
    findings.push(["ok", `DISCORD_TOKEN belongs to the application ${application.name} (${application.id}).`]);
    findings.push(...settingFindings(config, application));
    findings.push(
      (await areRegistered(rest, application))
        ? ["ok", "The commands are registered."]
        : ["advice", "The commands are not registered, or are out of date. reckon serve registers them."],
    );
    if (config.publicKey === undefined) {
      const gateway = (await rest.get(Routes.gatewayBot())) as APIGatewayBotInfo;
      findings.push(loginsFinding(config, gateway), await socketFinding(config, gateway));
    }
  } catch (error) {
    const unreachable = `Discord could not be asked (${failureWord(error)}). Check the network, any proxy, and DISCORD_API_URL if it is set.`;
    findings.push(["problem", refusalOf(error) === 401 ? TOKEN_REFUSED : unreachable]);
  }
  return findings;
}

function* settingFindings(config: DiscordConfig, application: APIApplication): Iterable<Finding> {
  const { id, verify_key, interactions_endpoint_url: endpoint } = application;
  const [general, links] = [`${PORTAL}/${id}/information`, installLinks(id)];
  if (config.applicationId !== undefined && config.applicationId !== id) {
    yield ["problem", "DISCORD_APPLICATION_ID is not the token's application. Unset it."];
  }
  if (config.publicKey === undefined) {
    if (endpoint) {
      yield [
        "problem",
        `Discord sends interactions to a URL, so the gateway gets none. Clear Interactions Endpoint URL at ${general}, or set DISCORD_PUBLIC_KEY.`,
      ];
    }
  } else {
    yield config.publicKey === verify_key
      ? ["ok", "DISCORD_PUBLIC_KEY is the application's."]
      : ["problem", `DISCORD_PUBLIC_KEY is not the application's. Copy Public Key from ${general}.`];
    if (!endpoint?.includes(ROUTE)) {
      yield [
        endpoint ? "advice" : "problem",
        `With reckon serve running, set Interactions Endpoint URL at ${general} to https://YOUR-HOST${ROUTE}.`,
      ];
    }
  }
  yield ["ok", `Add it to a server: ${links.server}`];
  yield allowsUserInstall(application)
    ? ["ok", `Add it to your account, for direct messages: ${links.account}`]
    : ["advice", `To use it in any direct message, tick User Install at ${PORTAL}/${id}/installation and restart.`];
}

/** The gateway greets before a login, so none is needed to try it. */
function socketFinding({ proxies }: DiscordConfig, { url }: APIGatewayBotInfo): Promise<Finding> {
  return trySocket(`${url}?v=10&encoding=json`, proxies).then(
    () => ["ok", "The gateway's WebSocket opens."],
    (error) => [
      "problem",
      `The gateway's WebSocket does not open (${failureWord(error)}). Have the firewall or proxy allow WebSockets to ${new URL(url).host}.`,
    ],
  );
}

function loginsFinding({ shards: own }: DiscordConfig, gateway: APIGatewayBotInfo): Finding {
  const { shards, session_start_limit: logins } = gateway;
  if (logins.remaining < (own?.ids.length ?? shards)) {
    const minutes = Math.ceil(logins.reset_after / 60_000);
    return ["problem", `Today's gateway logins are used up; more come in ${minutes} min. Look for a restart loop.`];
  }
  if (own && own.count < shards) {
    return ["advice", `Discord advises ${shards} shards. Raise the total in DISCORD_SHARDS.`];
  }
  return ["ok", `${logins.remaining} of today's ${logins.total} gateway logins are left.`];
}
