import type { IncomingMessage, ServerResponse } from "node:http";
import type { Calculator } from "./calculator.js";
import type { Environment } from "./config.js";
import type { Log } from "./log.js";

/** A chat platform, as `reckon serve` sees it. */
export interface Bot {
  name: string;
  /** Which settings turn it on, and where to get them. */
  setup: string;
  /** Nothing when its settings are absent; throws a `ConfigError` when they are wrong. Connects to nothing. */
  configure(environment: Environment): ConfiguredBot | undefined;
  /** For `reckon doctor`: asks the platform about the settings, and changes nothing. Throws as `configure` does. */
  examine(environment: Environment): Promise<Finding[]>;
}

export type Finding = [level: "ok" | "advice" | "problem", text: string];

export interface ConfiguredBot {
  /** It needs the HTTP listener, and the platform has to reach that. */
  takesRequests: boolean;
  /**
   * Asks the platform once, without logging in, and returns a message for each token that it refuses. A platform that
   * cannot be reached refuses nothing, so that it does not hold up the others.
   */
  tryTokens(): Promise<string[]>;
  /** Resolves once the bot takes commands. */
  start(services: BotServices): Promise<RunningBot>;
}

export interface BotServices {
  calculator: Calculator;
  log: Log;
  /** Takes POST requests for a path on the HTTP listener. Call it while starting. */
  route(path: string, handler: RouteHandler): void;
  /** The bot has lost its platform for good, and the process should end. */
  onFatal(reason: string): void;
}

/** The body has been read, and is within the cap. A handler that throws has a 500 sent for it. */
export type RouteHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  rawBody: Buffer,
) => void | Promise<void>;

export interface RunningBot {
  /** Takes no more commands, and answers those it has taken. */
  stop(): Promise<void>;
}
