import type { REST } from "@discordjs/rest";
import { Routes } from "discord-api-types/v10";
import { BackOff, ConfigError, describeError, type Log } from "../../host/index.js";
import { installLinks, refusalOf } from "./api.js";
import { type Application, type Commands, commandsFor } from "./commands.js";
import { TOKEN_REFUSED } from "./config.js";

/** The fields that we set. Discord adds others, and may spell out or leave out one that is empty or false. */
const COMPARED = "type name description options required autocomplete max_length integration_types contexts".split(" ");

type Command = Commands[number];

function outlineOf(command: Command): string {
  const isEmpty = (value: unknown): boolean => value !== 0 && (!value || (Array.isArray(value) && value.length === 0));
  const outline: unknown = JSON.parse(JSON.stringify(command, COMPARED));
  return JSON.stringify(outline, (_, value) => (isEmpty(value) ? undefined : value));
}

/** Discord tells an application's commands apart by type and name. */
const isSame = (one: Command, other: Command): boolean => one.name === other.name && one.type === other.type;

/** Those of our commands that Discord lacks, or has in another form. */
function outdated(application: Application, registered: Commands): Commands {
  return commandsFor(application).filter(
    (command) => !registered.some((other) => isSame(command, other) && outlineOf(command) === outlineOf(other)),
  );
}

async function listCommands(rest: REST, { id }: Application): Promise<Commands | undefined> {
  const registered = await rest.get(Routes.applicationCommands(id));
  return Array.isArray(registered) ? registered : undefined;
}

export async function areRegistered(rest: REST, application: Application): Promise<boolean> {
  return outdated(application, (await listCommands(rest, application)) ?? []).length === 0;
}

/** Replacing the whole list changes ours in one step, but would erase any others, so it is done only if there are none. */
async function register(rest: REST, application: Application, registered: Commands | undefined): Promise<void> {
  const [route, ours] = [Routes.applicationCommands(application.id), commandsFor(application)];
  if (registered?.every((other) => ours.some((command) => isSame(command, other)))) {
    await rest.put(route, { body: ours });
    return;
  }
  for (const command of outdated(application, registered ?? [])) await rest.post(route, { body: command });
}

/** Registers the commands if they have changed, and leaves the application's other commands alone. */
export class Registration {
  private readonly backOff: BackOff;
  private applicationId?: string;

  constructor(
    private readonly rest: REST,
    private readonly log: Log,
  ) {
    this.backOff = new BackOff(log, "The Discord commands are not registered yet");
  }

  /**
   * Resolves after the first attempt, with the link that installs the application. Only a wrong setting rejects: the
   * commands of an earlier start still work, so after any other fault it tries again in the background.
   */
  async start(applicationId: string | undefined): Promise<{ install?: string }> {
    this.applicationId = applicationId;
    try {
      await this.attempt();
    } catch (error) {
      if (error instanceof ConfigError) throw error;
      void this.backOff
        .after({ error: describeError(error) })
        .then(() => this.backOff.until(() => this.attempt()))
        .catch((cause) => this.log.error({ error: describeError(cause) }, "The Discord commands are not registered"));
    }
    return { install: this.applicationId && installLinks(this.applicationId).server };
  }

  stop(): void {
    this.backOff.cancel();
  }

  private async attempt(): Promise<void> {
    const { rest, log } = this;
    const own = (await rest.get(Routes.currentApplication()).catch(unlessMissing)) as Application | undefined;
    this.applicationId ??= own?.id;
    const { applicationId } = this;
    if (applicationId === undefined) throw new ConfigError("Discord named no application. Set DISCORD_APPLICATION_ID.");
    const application = { ...own, id: applicationId };
    const registered = await listCommands(rest, application).catch(unlessMissing);
    if (outdated(application, registered ?? []).length === 0) return;
    try {
      await register(rest, application, registered);
      log.info({ applicationId }, "Registered the Discord commands");
    } catch (error) {
      if (refusalOf(error) === undefined) throw error;
      log.error({ applicationId, error: describeError(error) }, "Discord refused the commands; run reckon doctor");
    }
  }
}

/** A proxy in front of the API may not pass on every route; the commands can be registered without these. */
function unlessMissing(error: unknown): undefined {
  const status = refusalOf(error);
  if (status === undefined) throw error;
  if (status === 401) throw new ConfigError(TOKEN_REFUSED);
  return undefined;
}
