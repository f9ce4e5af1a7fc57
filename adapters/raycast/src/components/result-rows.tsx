import { Action, ActionPanel, Color, Icon, List } from "@raycast/api";
import type { ReactElement } from "react";
import { answerMarkdown, block, errorMarkdown, pointedAt, prose } from "../lib/markdown.js";
import type { Choice, Results, Suggestion } from "../lib/results.js";
import { notesOf, oneLine } from "../lib/text.js";
import { AnswerActions, ApplyAction } from "./answer-actions.js";
import type { Desk } from "./desk.js";
import { accessoriesOf, ERROR_ICON } from "./marks.js";
import { PartRows } from "./part-rows.js";
import { QueryActions } from "./query-actions.js";
import { QuestionRows } from "./question-rows.js";

interface AnswerProps {
  desk: Desk;
  choice: Choice;
  icon: Icon;
  completions: Suggestion[];
}

function AnswerRow({ desk, choice, icon, completions }: AnswerProps): ReactElement {
  const { text, reading, notes, printed, kind } = choice.answer;
  const title = oneLine((kind === "command" ? text.split("\n")[0] : text) || printed.at(-1) || "Nothing to show");
  return (
    <List.Item
      icon={icon}
      title={title}
      subtitle={{ value: oneLine(reading), tooltip: oneLine(reading) }}
      accessories={accessoriesOf(notes)}
      detail={desk.isShowingDetail && <List.Item.Detail markdown={answerMarkdown(choice.answer)} />}
      actions={
        <ActionPanel>
          <AnswerActions desk={desk} choice={choice} />
          <QueryActions desk={desk} completions={completions} />
        </ActionPanel>
      }
    />
  );
}

function CompletionRows({ desk, completions }: Pick<AnswerProps, "desk" | "completions">): ReactElement {
  return (
    <List.Section title="Completions">
      {completions.map((completion) => (
        <List.Item
          key={completion.name}
          icon={Icon.TextCursor}
          title={completion.name}
          subtitle={oneLine(completion.detail)}
          detail={<List.Item.Detail markdown={prose(completion.detail)} />}
          actions={
            <ActionPanel>
              <QueryActions desk={desk} completions={[completion]} />
            </ActionPanel>
          }
        />
      ))}
    </List.Section>
  );
}

export function ResultRows({ desk, results }: { desk: Desk; results: Results }): ReactElement {
  const { completions } = results;
  if (results.kind === "answer") {
    const { choice, readings, conversions } = results;
    const row = (one: Choice, icon: Icon): ReactElement => (
      <AnswerRow key={one.to ?? one.input} desk={desk} choice={one} icon={icon} completions={completions} />
    );
    // Notes are sentences, and only a section's heading has the width of the window for them.
    const notes = (answers: Choice[]): string =>
      oneLine([...new Set(answers.flatMap(({ answer }) => notesOf(answer)))].join(" "));
    return (
      <>
        <List.Section title="Answer" subtitle={notes([choice])}>
          <AnswerRow desk={desk} choice={choice} icon={Icon.Calculator} completions={completions} />
        </List.Section>
        <PartRows desk={desk} parts={choice.answer.parts} completions={completions} />
        <List.Section title="Other Readings">{readings.map((one) => row(one, Icon.Switch))}</List.Section>
        <List.Section title="Conversions" subtitle={notes(conversions)}>
          {conversions.map((one) => row(one, Icon.ArrowRight))}
        </List.Section>
      </>
    );
  }

  if (results.kind === "change") {
    const { text, reading } = results.choice.answer;
    return (
      <List.Section title="Command" subtitle="Nothing changes until you press Enter.">
        <List.Item
          icon={Icon.Terminal}
          title={oneLine(reading)}
          subtitle={oneLine(`Would say: ${text}`)}
          detail={<List.Item.Detail markdown={`**Would say**\n\n${block(text)}`} />}
          actions={
            <ActionPanel>
              <ApplyAction title="Run Command" desk={desk} choice={results.choice} />
              <QueryActions desk={desk} completions={completions} />
            </ActionPanel>
          }
        />
      </List.Section>
    );
  }

  const { error } = results;
  if (results.kind === "question") return <QuestionRows desk={desk} error={error} completions={completions} />;
  // Halfway through, “30 is what % of 80” is no calculation at all, so an error waits for a pause in the typing.
  const isHint = results.kind === "hint" || desk.isTyping;
  return (
    <>
      <List.Section title={isHint ? "Answer" : "Error"} subtitle={isHint ? "" : oneLine(pointedAt(desk.query, error))}>
        <List.Item
          icon={isHint ? { source: Icon.Ellipsis, tintColor: Color.SecondaryText } : ERROR_ICON}
          title={isHint ? "Keep typing" : { value: oneLine(error.message), tooltip: oneLine(error.message) }}
          subtitle={isHint ? oneLine(results.kind === "hint" ? results.hint : error.message) : ""}
          detail={<List.Item.Detail markdown={errorMarkdown(desk.query, error)} />}
          actions={
            <ActionPanel>
              <QueryActions desk={desk} completions={completions} />
              <Action title="Show Help" icon={Icon.QuestionMark} onAction={() => desk.setQuery("help")} />
            </ActionPanel>
          }
        />
      </List.Section>
      <PartRows desk={desk} parts={results.parts} completions={completions} />
      <CompletionRows desk={desk} completions={completions} />
    </>
  );
}
