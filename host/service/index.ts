// What only a server needs is imported when it is first called, so that a single calculation loads none of it.
import type { ConfiguredBot, Finding } from "../bot.js";
import type { ServiceConfig } from "./config.js";

/** Runs bots until a signal or a fatal fault, and finishes what they accepted. Returns the exit status. */
export async function runService(config: ServiceConfig, bots: ConfiguredBot[]): Promise<number> {
  return (await import("./service.js")).runService(config, bots);
}

/** For `reckon doctor`: tries the store and the files that the settings name. */
export async function examineService(config: ServiceConfig): Promise<Finding[]> {
  return (await import("./doctor.js")).examine(config);
}
