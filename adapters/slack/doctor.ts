import { type Finding, failureWord, trySocket } from "../../host/index.js";
import { openClient, refusalOf } from "./api.js";
import { appTokenRefused, botTokenRefused, PORTAL, ROUTE, type SlackConfig } from "./config.js";
import manifest from "./manifest.json" with { type: "json" };

/** Only reads: it posts nothing and acknowledges no event. */
export async function examine(config: SlackConfig): Promise<Finding[]> {
  const bot = await botFindings(config).catch((error) => [problemOf(error, botTokenRefused)]);
  if (config.appToken === undefined) {
    const advice = `Only a request from Slack can test SLACK_SIGNING_SECRET. With reckon serve running, turn Socket Mode off and give https://YOUR-HOST${ROUTE} as the URL for the command, events and interactivity.`;
    return [...bot, ["advice", advice]];
  }
  const socket = await openClient(config, 0, config.appToken)
    .apps.connections.open({})
    .then(
      ({ url = "" }) => socketFinding(config, url),
      (error) => problemOf(error, appTokenRefused),
    );
  return [...bot, socket];
}

/** The address holds a ticket, so only its host is shown. */
function socketFinding({ proxies }: SlackConfig, url: string): Promise<Finding> {
  const host = URL.canParse(url) ? new URL(url).host : "Slack";
  return trySocket(url, proxies).then(
    () => ["ok", "SLACK_APP_TOKEN opens Socket Mode."],
    (error) => [
      "problem",
      `Socket Mode's WebSocket does not open (${failureWord(error)}). Have the firewall or proxy allow WebSockets to ${host}.`,
    ],
  );
}

async function botFindings(config: SlackConfig): Promise<Finding[]> {
  const client = openClient(config, 0);
  const { user, team, bot_id, response_metadata } = await client.auth.test();
  if (bot_id === undefined) return [["problem", botTokenRefused("it is a person's token, not a bot's")]];
  const appId = await client.bots.info({ bot: bot_id }).then(
    ({ bot }) => bot?.app_id,
    () => undefined,
  );
  const install = appId === undefined ? PORTAL : `${PORTAL}/${appId}/install-on-team`;
  // An app-level token spells out its app. With another app's, events would come for a bot that cannot answer them.
  const socketAppId = /^xapp-\d+-(A[A-Z\d]+)-/.exec(config.appToken ?? "")?.[1];
  if (appId && socketAppId && appId !== socketAppId) {
    return [
      [
        "problem",
        `SLACK_BOT_TOKEN is of the app ${appId} and SLACK_APP_TOKEN of ${socketAppId}. Take both from one app.`,
      ],
    ];
  }
  const granted = response_metadata?.scopes;
  const missing = manifest.oauth_config.scopes.bot.filter((scope) => !granted?.includes(scope));
  return [
    ["ok", `SLACK_BOT_TOKEN belongs to @${user} in the workspace ${team}.`],
    granted === undefined
      ? ["advice", "Slack did not say which scopes the token has."]
      : missing.length > 0
        ? [
            "problem",
            `The token lacks ${missing.join(", ")}. Add that on OAuth & Permissions, and install the app again.`,
          ]
        : ["ok", "The token has every scope that Reckoner uses."],
    ["ok", `Install it again after a change: ${install}`],
  ];
}

function problemOf(error: unknown, refused: (reason: string) => string): Finding {
  const refusal = refusalOf(error);
  if (refusal !== undefined) return ["problem", refused(refusal)];
  return [
    "problem",
    `Slack could not be asked (${failureWord(error)}). Check the network, any proxy, and SLACK_API_URL if it is set.`,
  ];
}
