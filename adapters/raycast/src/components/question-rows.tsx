import { Action, ActionPanel, Icon, List } from "@raycast/api";
import type { ReactElement } from "react";
import type { Failure } from "../engine.js";
import { block, prose } from "../lib/markdown.js";
import type { Suggestion } from "../lib/results.js";
import { oneLine } from "../lib/text.js";
import type { Desk } from "./desk.js";
import { QueryActions } from "./query-actions.js";

interface Props {
  desk: Desk;
  error: Failure["error"];
  completions: Suggestion[];
}

/** Enter only chooses: the first row is always selected, and a hasty Enter must not copy it as the answer. */
export function QuestionRows({ desk, error, completions }: Props): ReactElement {
  return (
    <List.Section title="Question" subtitle={oneLine(error.message)}>
      {error.choices?.map(({ label, input, text }) => (
        <List.Item
          key={input}
          icon={Icon.QuestionMarkCircle}
          title={oneLine(label)}
          subtitle={oneLine(text)}
          detail={<List.Item.Detail markdown={`${prose(text)}\n\n${block(input)}`} />}
          actions={
            <ActionPanel>
              <Action title="Choose This Reading" icon={Icon.Check} onAction={() => desk.setQuery(input)} />
              <QueryActions desk={desk} completions={completions} />
            </ActionPanel>
          }
        />
      ))}
    </List.Section>
  );
}
