import type { REST } from "@discordjs/rest";
import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandInteraction,
  type APIInteraction,
  type APIPingInteraction,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  InteractionResponseType,
  InteractionType,
  PermissionFlagsBits,
} from "discord-api-types/v10";
import {
  type Asker,
  asksForEditor,
  type BotServices,
  Chat,
  type Draft,
  notice,
  PROMPT_MS,
  type Reply,
  requestOf,
  Underway,
  within,
} from "../../host/index.js";
import { choicesFor, withoutHints } from "./autocomplete.js";
import { CALC, CALCULATE, EXPRESSION, PRIVATE } from "./commands.js";
import { Delivery, type Respond } from "./deliver.js";
import { submittedDraft } from "./editor.js";
import { CHOICE_MARK, LONGEST_TICKET } from "./message.js";
import { typedInMessage, typedInOption } from "./typed.js";

export type Interaction = Exclude<APIInteraction, APIPingInteraction>;
type Autocomplete = APIApplicationCommandAutocompleteInteraction;

const NOT_MINE = notice("That command is not one of mine. Try /calc help.");

/** Answers interactions, whichever transport brings them. */
export class Handler {
  readonly underway = new Underway();
  private readonly chat: Chat;

  constructor(
    private readonly services: Pick<BotServices, "calculator" | "log">,
    private readonly rest: REST,
  ) {
    this.chat = new Chat(services, LONGEST_TICKET);
  }

  /** Never rejects. Without `inline`, the first response goes over REST. */
  handle(interaction: Interaction, inline?: Respond): Promise<void> {
    return this.underway.track(
      this.answer(interaction, new Delivery(interaction, this.rest, this.services.log, inline)),
    );
  }

  private answer(interaction: Interaction, delivery: Delivery): Promise<void> {
    const asker = askerOf(interaction);
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete)
      return this.suggest(asker, interaction, delivery).catch((error) =>
        delivery.report(error, "Choices were not delivered"),
      );
    const pressed = interaction.type === InteractionType.MessageComponent ? interaction.data.custom_id : "";
    if (asker && pressed.startsWith(CHOICE_MARK))
      return delivery.deliverOverQuestion(this.chat.press(asker, pressed.slice(CHOICE_MARK.length)), asker.name);
    return delivery.deliver(this.replyTo(asker, interaction), asker?.name ?? "");
  }

  private async replyTo(
    asker: Asker | undefined,
    interaction: Exclude<Interaction, Autocomplete>,
  ): Promise<Reply | Draft> {
    if (!asker) return NOT_MINE;
    switch (interaction.type) {
      case InteractionType.ApplicationCommand:
        return this.runCommand(asker, interaction);
      case InteractionType.MessageComponent:
        return this.chat.press(asker, interaction.data.custom_id);
      case InteractionType.ModalSubmit: {
        const { input, audience } = submittedDraft(interaction.data);
        return this.chat.ask(asker, input, audience);
      }
      default:
        return NOT_MINE;
    }
  }

  private async runCommand(asker: Asker, interaction: APIApplicationCommandInteraction): Promise<Reply | Draft> {
    const { data } = interaction;
    if (data.type === ApplicationCommandType.Message && data.name === CALCULATE) {
      const { content = "", timestamp, author } = data.resolved.messages[data.target_id] ?? {};
      const { text, notes } = typedInMessage(content);
      const writer = { sentAt: timestamp, isReader: author !== undefined && keyOf(author) === asker.key };
      return this.chat.scan({ ...asker, markupNotes: notes }, text, writer);
    }
    const [typed, isPrivate] = [optionOf(interaction, EXPRESSION), optionOf(interaction, PRIVATE)];
    if (data.name !== CALC || typeof typed !== "string") return NOT_MINE;
    const { text, notes } = typedInOption(withoutHints(typed));
    const audience = isPrivate === undefined ? "usual" : isPrivate ? "private" : "public";
    return asksForEditor(text)
      ? { input: "", audience }
      : this.chat.ask({ ...asker, markupNotes: notes }, text, audience);
  }

  /** Choices cannot be deferred, so when the calculator is slow the input is offered without its answer. */
  private async suggest(asker: Asker | undefined, interaction: Autocomplete, delivery: Delivery): Promise<void> {
    const typed = withoutHints(String(optionOf(interaction, EXPRESSION) ?? ""));
    const { text: plain, notes } = typedInOption(typed);
    // A space at the end tells completion that a word is finished.
    const text = plain === typed.trim() ? typed : plain;
    const isWorthIt = asker && choicesFor(text).length > 0;
    const coming = isWorthIt ? this.services.calculator.complete(requestOf(asker, text)) : undefined;
    const choices = choicesFor(text, coming && (await within(PROMPT_MS, coming)), notes);
    await delivery.respond({ type: InteractionResponseType.ApplicationCommandAutocompleteResult, data: { choices } });
  }
}

const keyOf = ({ id }: { id: string }): string => `discord:${id}`;

function askerOf(interaction: Interaction): Asker | undefined {
  const { id, member, user = member?.user, locale, context } = interaction;
  if (!user) return undefined;
  const name = member?.nick ?? user.global_name ?? user.username;
  const isAlone = context === InteractionContextType.BotDM;
  return { key: keyOf(user), name, locale, eventId: id, isAlone, isMuted: isMuted(interaction) };
}

/** In a server that has not added the app, Discord makes its replies private unless the member may use such apps. */
function isMuted({ member, authorizing_integration_owners: owners = {} }: Interaction): boolean {
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  if (!member || GuildInstall in owners || !(UserInstall in owners)) return false;
  return (
    (BigInt(member.permissions) & (PermissionFlagsBits.UseExternalApps | PermissionFlagsBits.Administrator)) === 0n
  );
}

function optionOf({ data }: APIApplicationCommandInteraction | Autocomplete, name: string): unknown {
  const option = "options" in data ? data.options?.find((candidate) => candidate.name === name) : undefined;
  return option && "value" in option ? option.value : undefined;
}
