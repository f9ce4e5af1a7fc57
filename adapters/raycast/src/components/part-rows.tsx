import { Action, ActionPanel, Icon, List } from "@raycast/api";
import type { ReactElement } from "react";
import type { Part } from "../engine.js";
import { answerMarkdown, errorMarkdown } from "../lib/markdown.js";
import type { Suggestion } from "../lib/results.js";
import { oneLine, textOf } from "../lib/text.js";
import type { Desk } from "./desk.js";
import { accessoriesOf, ERROR_ICON } from "./marks.js";
import { QueryActions } from "./query-actions.js";

interface Props {
  desk: Desk;
  completions: Suggestion[];
}

/** A line only has its meaning among the others, so copying its answer keeps nothing. */
function PartRow({ part: { input, answer }, ...props }: Props & { part: Part }): ReactElement {
  const text = answer.ok ? textOf(answer) : "";
  const shown = oneLine(answer.ok ? answer.text : answer.error.message);
  return (
    <List.Item
      icon={answer.ok ? (text ? Icon.Calculator : Icon.Text) : ERROR_ICON}
      title={oneLine(input)}
      subtitle={{ value: shown, tooltip: answer.ok ? oneLine(answer.reading) : shown }}
      accessories={answer.ok ? accessoriesOf(answer.notes) : []}
      detail={
        props.desk.isShowingDetail && (
          <List.Item.Detail markdown={answer.ok ? answerMarkdown(answer) : errorMarkdown(input, answer.error)} />
        )
      }
      actions={
        <ActionPanel>
          {text && <Action.CopyToClipboard title="Copy Answer" content={text} />}
          <QueryActions {...props} />
        </ActionPanel>
      }
    />
  );
}

export function PartRows({ parts = [], ...props }: Props & { parts?: readonly Part[] }): ReactElement {
  // Two lines may be alike, so a line is known by its place.
  const rows = [...parts.entries()].map(([place, part]) => <PartRow key={place} part={part} {...props} />);
  return <List.Section title="Lines">{rows}</List.Section>;
}
