import { expect, test } from "vitest";
import { typedInMessage, typedInOption } from "../../../adapters/discord/typed.js";
import { startDiscord } from "../../support/bots.js";
import { messageInteraction, typingInteraction } from "../../support/discord-interactions.mjs";
import { LEFT_ALONE } from "../../support/markup.js";
import { until } from "../../support/stand-in.js";

test.each([
  ["**1200** - 5", "1200 - 5"],
  ["*1200* + 5", "1200 + 5"],
  ["***1200*** + __5__", "1200 + 5"],
  ["**2*3** + **2**km", "2*3 + 2km"],
  ["**2** ** **3**", "2 ** 3"],
  ["||**1200**|| - ~~5~~", "1200 - 5"],
  ["> 1200 - 5", "1200 - 5"],
  [">>> a = 1\na + 2", "a = 1\na + 2"],
  ["-# 1200 - 5", "1200 - 5"],
  ["1️⃣2️⃣ ❌ 3 *️⃣ 💯", "12 × 3 × 100"],
])("%j is %j in a message and in an option", (arrived, typed) => {
  expect([typedInMessage(arrived).text, typedInOption(arrived).text]).toEqual([typed, typed]);
});

test.each([
  ["- 5 + 3", "5 + 3"],
  ["* 5 + 3", "5 + 3"],
  ["1. 5 + 3", "5 + 3"],
  ["## 1200 + 5", "1200 + 5"],
  ["*5*km", "5km"],
  ["_rent_ * 12", "rent * 12"],
  ["[1200](https://shop.example/a) + 5", "1200 + 5"],
  ["2 \\*x\\* y", "2 *x* y"],
  ["\\- 5", "- 5"],
])("%j is %j in a message alone", (arrived, typed) => {
  expect([typedInMessage(arrived).text, typedInOption(arrived).text]).toEqual([typed, arrived]);
});

test.each(LEFT_ALONE)("%j is left alone", (text) => {
  expect([typedInMessage(text), typedInOption(text)]).toEqual(Array(2).fill({ text, notes: [] }));
});

test("Calculate, /calc and its live answer read past the markup", async () => {
  const { discord } = await startDiscord();
  const calculate = async (text: string) => (await discord.replyTo(discord.send(messageInteraction(text)))).content;
  await discord.calc("3 + 4");
  expect(await calculate("**1200** - 5")).toContain("**1,195**");
  expect(await calculate("- 5 + 3")).toMatch(/^\*\*8\*\*.*bullet/s);
  const typing = discord.send(typingInteraction("**1200** - 5"));
  expect((await until(() => typing.response)).data.choices[0].name).toContain("1,195");
  expect((await discord.calc("**1200** - 5")).content).toContain("**1,195**");
  expect((await discord.calc("- 5")).content).toContain("**1,190**");
});
