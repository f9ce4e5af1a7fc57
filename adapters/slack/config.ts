import {
  ConfigError,
  type Environment,
  type ProxySettings,
  readProxySettings,
  readToken,
  readUrl,
} from "../../host/index.js";

export const PORTAL = "https://api.slack.com/apps";
export const ROUTE = "/slack/events";

export const SETUP = `Set SLACK_BOT_TOKEN and SLACK_APP_TOKEN. Create an app from Reckoner's manifest (reckon doctor prints
a link that fills it in) and install it. The bot token is on its OAuth & Permissions page at ${PORTAL};
make the app-level token on Basic Information, with the scope connections:write.`;

const GET_BOT_TOKEN = `Copy Bot User OAuth Token (xoxb-…) from the app's OAuth & Permissions page at ${PORTAL}.`;
const GET_APP_TOKEN = `Make an app-level token (xapp-…) with the scope connections:write on the app's Basic Information page at ${PORTAL}.`;

export const botTokenRefused = (reason: string): string =>
  `Slack refused SLACK_BOT_TOKEN (${reason}). ${GET_BOT_TOKEN}`;
export const appTokenRefused = (reason: string): string =>
  `Slack refused SLACK_APP_TOKEN (${reason}). ${GET_APP_TOKEN}`;

/** With an app token, events come over Socket Mode, and a signing secret is not used. */
export type SlackConfig = { botToken: string; apiUrl: string; proxies?: ProxySettings } & (
  | { appToken: string }
  | { appToken?: undefined; signingSecret: string }
);

export function readSlackConfig(environment: Environment): SlackConfig | undefined {
  const [botToken, appToken, signingSecret] = ["SLACK_BOT_TOKEN", "SLACK_APP_TOKEN", "SLACK_SIGNING_SECRET"].map(
    (name) => readToken(name, environment.get(name), PORTAL),
  );
  if ((botToken ?? appToken ?? signingSecret) === undefined) return undefined;
  if (botToken === undefined) throw new ConfigError(`Slack also needs SLACK_BOT_TOKEN. ${GET_BOT_TOKEN}`);
  if (botToken.startsWith("xapp-")) throw new ConfigError(`SLACK_BOT_TOKEN holds an app-level token. ${GET_BOT_TOKEN}`);
  if (appToken?.startsWith("xox")) {
    throw new ConfigError(`SLACK_APP_TOKEN holds another kind of token. ${GET_APP_TOKEN}`);
  }

  // Always given, because Bolt would otherwise read a setting of the same name in a way of its own.
  const apiUrl = (readUrl(environment, "SLACK_API_URL") ?? "https://slack.com/api").replace(/\/*$/, "/");
  const shared = { botToken, apiUrl, proxies: readProxySettings(environment) };
  if (appToken !== undefined) return { ...shared, appToken };
  if (signingSecret !== undefined) return { ...shared, signingSecret };
  throw new ConfigError(`Slack also needs SLACK_APP_TOKEN, or SLACK_SIGNING_SECRET to run over HTTP. ${GET_APP_TOKEN}`);
}
