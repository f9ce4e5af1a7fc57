import { describe, expect, test } from "vitest";
import { startSlack } from "../../support/bots.js";
import { textOf } from "../../support/fake-slack.js";
import { eventually, until } from "../../support/stand-in.js";

describe.each([
  ["a mention over Socket Mode", "mention", false],
  ["a direct message over HTTP", "direct", true],
] as const)("an edit of %s", (_, kind, http) => {
  async function start() {
    const { slack, bot } = await startSlack({ http });
    await slack.calc("stock = 100");
    const { edit, [kind]: post } = slack.envelopes;
    const stock = async () => textOf(await slack.calc("stock + 0")).split("\n")[0];
    return { slack, bot, edit, post, stock, shown: slack.workspace.shown };
  }

  test("replaces its change and updates the reply, also after a restart or a redelivery", async () => {
    const { slack, bot, edit, post, stock, shown } = await start();
    const first = post("stock = stock + 50");
    const reply = await slack.replyTo(first);
    await bot.restart();
    const second = edit(first, "stock = stock + 60");
    await slack.send(second);
    await eventually(() => expect(textOf(reply)).toMatch(/^160\n.*This replaces the earlier version/s));
    expect(await stock()).toBe("160");

    await slack.send(edit(first, "stock = stock + 70"));
    await slack.send(second);
    await bot.restart();
    expect(textOf(reply)).toMatch(/^170\n.*worked out again/s);
    expect([shown.length, await stock()]).toEqual([3, "170"]);
  });

  test("wins over earlier versions, in whatever order they arrive", async () => {
    const { slack, bot, edit, post, stock, shown } = await start();
    const first = post("stock = stock + 50");
    const [second, third] = [edit(first, "stock = stock + 60"), edit(first, "stock = stock + 70")];
    for (const version of [third, first, second]) await slack.send(version);
    await bot.restart();
    expect(shown.slice(1).map(textOf)).toEqual([expect.stringMatching(/^170\n/)]);
    expect(await stock()).toBe("170");
  });

  test("that mends an error applies once", async () => {
    const { slack, bot, edit, post, stock } = await start();
    const first = post("stock = stok + 50");
    await slack.replyTo(first);
    await slack.send(edit(first, "stock = stock + 50"));
    await slack.send(edit(first, "stock = stock + 60"));
    await bot.restart();
    expect(await stock()).toBe("160");
  });

  test("into an error leaves the change and its answer, and says so", async () => {
    const { slack, edit, post, stock } = await start();
    const first = post("stock = stock + 50");
    const reply = await slack.replyTo(first);
    const error = await slack.replyTo(edit(first, "stock = stok + 60"));
    expect(textOf(error)).toContain("The earlier version was not taken back.");
    expect(error.blocks.map(({ type }) => type)).not.toContain("actions");
    expect([textOf(reply).slice(0, 4), await stock()]).toEqual(["150\n", "150"]);
  });

  test("into a command takes the change back, and its answer with it", async () => {
    const { slack, edit, post, stock, shown } = await start();
    const first = post("stock = stock + 50");
    const reply = await slack.replyTo(first);
    await slack.send(edit(first, "vars"));
    await until(() => shown.some((message) => textOf(message).includes("stock = 100") && message !== shown[0]));
    expect(textOf(reply)).toContain(kind === "direct" ? "stock = 100" : "went to its author alone");
    expect(await stock()).toBe("100");
  });

  test("is not replaced by a button of the version before it", async () => {
    const { slack, bot, edit, post, stock } = await start();
    const first = post("stock = stock + 8/2(1+3)");
    const stale = slack.envelopes.press(await slack.replyTo(first), "left to right");
    await slack.send(edit(first, "stock = stock + 60"));
    await bot.restart();
    expect(textOf(await slack.replyTo(stale))).toContain("edited since");
    expect(await stock()).toBe("160");
  });

  test("gets a new reply if the first has been deleted", async () => {
    const { slack, edit, post, shown } = await start();
    const first = post("stock = stock + 50");
    await slack.replyTo(first);
    shown.pop();
    expect(textOf(await slack.replyTo(edit(first, "stock = stock + 60")))).toMatch(/^160\n/);
  });
});

test("a direct message that changes with its text the same is not calculated again", async () => {
  const { slack, bot } = await startSlack({ http: true });
  const first = slack.envelopes.direct("6 * 7");
  await slack.replyTo(first);
  await slack.send(slack.envelopes.edit(first, "6 * 7"));
  await bot.stop();
  expect(bot.step).toHaveBeenCalledTimes(1);
});
