import {
  Clipboard,
  getSelectedText,
  type LaunchProps,
  LaunchType,
  launchCommand,
  showHUD,
  showToast,
  Toast,
} from "@raycast/api";
import type { Answer, Success } from "./engine.js";
import { Calculator } from "./lib/calculator.js";
import { keep, showFailure } from "./lib/feedback.js";
import { equation, notesOf, oneLine, textOf, withAddedTotal } from "./lib/text.js";

const LONGEST_READING = 100;
const LONGEST_HUD_PART = 160;
const SELECTION_NOT_SAVED = "Selected text changes no definitions or settings.";

const openInCalculate = (expression: string): Promise<void> =>
  launchCommand({ name: "calculate", type: LaunchType.UserInitiated, arguments: { expression } });

const fitsHud = ({ kind, plot, printed }: Success): boolean =>
  (kind === "value" || kind === "definition") && !plot && printed.length === 0;

const summaryOf = ({ kind, valueType, reading, text }: Success): string =>
  kind === "value" || valueType ? equation(oneLine(reading, LONGEST_READING), text) : text;

async function answerQuickly(input: string, isSelection: boolean, calculator: Calculator): Promise<void> {
  const { session, fault } = await calculator.load();
  const shown = withAddedTotal(session.preview(input));
  if (shown.ok ? !fitsHud(shown) : shown.error.choices) return openInCalculate(input);

  let kept: { answer: Answer; unsaved?: string } = { answer: shown };
  if (shown.ok) {
    // A selection may be anybody's text, and “rent = 5” in it must not replace the person's own rent.
    const overreaches = isSelection && calculator.sessions.effectOf(input, session) === "more";
    kept = overreaches ? { ...kept, unsaved: SELECTION_NOT_SAVED } : await keep(calculator, { input, answer: shown });
  }
  const { answer, unsaved } = kept;
  if (!answer.ok) {
    await showToast({
      style: Toast.Style.Failure,
      title: "No answer",
      message: oneLine(`${answer.error.message} ${fault?.message ?? ""}`),
      primaryAction: { title: "Open in Calculate", onAction: () => void openInCalculate(input) },
    });
    return;
  }
  await Clipboard.copy(textOf(answer));
  const warnings = [...(unsaved ? [`Not saved. ${unsaved}`] : []), ...calculator.complaints];
  const parts = [summaryOf(answer), ...warnings, ...notesOf(answer)];
  await showHUD(parts.map((part) => oneLine(part, LONGEST_HUD_PART)).join(" · "));
}

export default async function quickCalculate(
  props: LaunchProps<{ arguments: Arguments.QuickCalculate }>,
): Promise<void> {
  const typed = props.arguments?.expression?.trim() || props.fallbackText?.trim();
  // Raycast rejects when nothing is selected.
  const input = typed || (await getSelectedText().catch(() => "")).trim();
  if (!input) return showFailure("Nothing to calculate", "Type an expression, or select one first.");
  const calculator = new Calculator();
  const refreshed = calculator.rates.settle();
  await answerQuickly(input, !typed, calculator);
  // Raycast ends the command when this returns, and the refresh with it.
  await refreshed;
}
