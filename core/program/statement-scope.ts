import { message } from "../errors.js";
import type { Style } from "../model/scope.js";
import type { Binding } from "../model/value.js";
import type { Draft } from "../state/draft.js";
import type { World } from "./evaluation-context.js";
import type { Recollection } from "./history-scope.js";
import { NameScope } from "./name-scope.js";

/** The scope of a statement that a person has just typed. */
export class StatementScope extends NameScope {
  override readonly zoneIsAssumed: boolean;
  readonly isInSheet: boolean;

  constructor(
    style: Style,
    draft: Draft,
    private readonly world: World,
    private readonly recollection: Recollection,
  ) {
    super(style, draft, () => world.now(), world.budget);
    this.zoneIsAssumed = world.zoneIsAssumed;
    this.isInSheet = world.isInSheet;
  }

  override answer(): Binding | undefined {
    const binding = this.find("ans", this.recollection.last())?.binding;
    const { shown } = this.recollection;
    if (binding && shown && !this.own(shown)) {
      this.world.note({
        kind: "info",
        message: message("last-answer-before-shown", { shown }),
      });
    }
    return binding;
  }

  override answers(): Binding | undefined {
    return this.recollection.run();
  }

  override lastShown(): string | undefined {
    return this.recollection.shown ?? (this.recollection.last() && "ans");
  }
}
