import type { APIGatewaySessionStartLimit } from "discord-api-types/v10";

/** Below this share of the day's logins, something keeps restarting the process. */
const LOW_SHARE = 1 / 4;

/**
 * How long to wait before `shards` logins. Discord resets a token that runs out of them, so the last ones are spent at
 * half the pace that would use them up, however often a supervisor starts the process.
 */
export function waitBeforeLogin(
  { total, remaining, reset_after }: APIGatewaySessionStartLimit,
  shards: number,
): number {
  return remaining < total * LOW_SHARE ? Math.ceil(reset_after * Math.min(1, (2 * shards) / remaining)) : 0;
}
