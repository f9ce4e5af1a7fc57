import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../support/folders.js";
import { installReckon } from "../../support/reckon.js";
import { ctrl, KEY, openTerminal, paste } from "../../support/terminal.js";

async function openNotepad(content?: string | Buffer, { name = "a.calc", files = {}, ...options } = {}) {
  const folder = options.folder ?? temporaryFolder();
  for (const [path, text] of Object.entries({ ...files, [name]: content })) {
    if (text !== undefined) writeFileSync(join(folder, path), text);
  }
  const terminal = openTerminal(["edit", name], { ...options, folder });
  await terminal.shows("F1 help");
  return { ...terminal, read: (path = name) => readFileSync(join(folder, path), "utf8") };
}

const command = (text: string) => `${KEY.esc}:${text}\r`;
const copied = (output: string) =>
  output
    .split("\x1b]52;c;")
    .slice(1)
    .map((rest) => Buffer.from(rest.split("\x07")[0], "base64").toString());

describe("editing", () => {
  test("colours the text, and keeps right-aligned answers up with typing and undo", async () => {
    const { type, shows, cellOf, lines } = await openNotepad("# Flat\nrent = 900\nrent * 12 in hex # yearly\n6/2(1+2)");
    await shows(/rent \* 12.* 0x2a30$/im);
    expect(["# Flat", "rent * 12", "in hex", "# yearly"].map((text) => cellOf(text)?.getFgColor())).toEqual([
      8, 12, 5, 8,
    ]);
    expect(
      lines()
        .slice(3, 6)
        .map((line) => line.length),
    ).toEqual([79, 79, 79]);
    await type(`${KEY.down}${KEY.end}0`, /a\.calc \(unsaved\).*rent = 9000 +9,000\n.*0x1a5e0\n/is);
    await type(" + nosuch", /\+ nosuch +error\n.*no name or unit called “nosuch”/s);
    expect(cellOf("nosuch")?.isUnderline()).toBeTruthy();
    await type(ctrl("z").repeat(3), /a\.calc {2}.*rent = 900 +900\n/s);
    await type(ctrl("r"), /rent = 9000 +9,000\n/);
    await type(KEY.bottom, /\(1\+2\) +! 1\n.*6 \/ \(2 × \(1 \+ 2\)\)\n note: /s);
  });

  test("marks a table's question and its doubtful total", async () => {
    const { type, shows } = await openNotepad("Item,Plan,Actual\nRent,900,950\nFood,300,280\nTotal,1200,1200\ntotal");
    await shows(/ total +question\n/);
    await type(`${KEY.bottom}${KEY.end} of Actual`, /total of Actual +! 1,230\n.*says 1,200/s);
  });

  test("scrolls, pastes and resizes, with the cursor right among wide characters", async () => {
    const { type, shows, until, cursor, resize, lines } = await openNotepad();
    await type(paste(Array.from({ length: 100 }, (_, row) => `${row + 1} * 2\r\n`).join("")), /100 {2}100 \* 2 +200\n/);
    await type(`${KEY.top}${KEY.pageDown}`, /line 19 of 101.*\n.*\n 19 {2}19 \* 2 +38\n/);
    await type(`寿司🍣: ${KEY.left.repeat(3)}`, /寿\s?司\s?🍣\s?: 19 \* 2 +38\n/);
    await until(() => expect(cursor()).toEqual({ row: 2, column: 9 }));
    await type(`${KEY.delete}${KEY.end}${" + 1".repeat(30)}`, / 19 {2}….* \+ 1 +68\n/);
    await type(KEY.home, / 19 {2}寿\s?司\s?: 19 \* 2.*… 68\n/);
    resize(150, 40);
    await shows(/┌─ This line.*= 68.*┌─ Variables/s);
    await until(() => expect(lines()[39]).toContain("F1 help"));
    resize(4, 2);
    await type("9");
    resize(60, 12);
    await shows(/\[Sheet\] This line {2}Variables.* 19 {2}9寿/s);
  });

  test("Tab completes the sheet's names, and Ctrl-Y and Ctrl-A copy", async () => {
    const { type, shows, output } = await openNotepad("distance_a = 3 km\ndistance_b = 4 km\n");
    await shows(/4 km +4 km/);
    await type(`${KEY.bottom}${ctrl("y")}`, "no answer to copy");
    await type("2 * distance_\t", /│ distance_a +3 km.*\n.*│ distance_b +4 km/);
    await type(`\t\t to m${ctrl("y")}`, "copy 8,000 m");
    await type(ctrl("a"), "copy 2 * distance_b to m");
    expect(copied(output())).toEqual(["8,000 m", "2 * distance_b to m"]);
  });

  test("copies with the desktop's command where there is one", async () => {
    const folder = temporaryFolder();
    const script = "#!/bin/sh\n/bin/cat > clipboard";
    for (const name of ["wl-copy", "pbcopy"]) writeFileSync(join(folder, name), script, { mode: 0o755 });
    const { type, read } = await openNotepad("6 * 7", { folder, env: { PATH: folder, WAYLAND_DISPLAY: "none" } });
    await type(ctrl("y"), "Copied 42");
    expect(read("clipboard")).toBe("42");
  });

  test("an endless line holds up neither the keys nor the lines above it", async () => {
    const files = { "init.nbt": "fn slow(n) = if n < 1 then 1 else slow(n - 1) + slow(n - 1)" };
    const { type, shows, ended } = await openNotepad("6 * 7\nslow(99)\n2 + 3", { files });
    await shows(/6 \* 7 +42\n.*slow\(99\) +…\n.*2 \+ 3 +…\n/);
    await type(KEY.down, "Still calculating");
    await type(`${KEY.end}${KEY.left}${KEY.backspace}`, /slow\(9\) +512\n.*2 \+ 3 +5\n/);
    await type("9", "Still calculating");
    await type(command("q"));
    expect(await ended).toBe(0);
  });

  test("control characters in a file, its name or an answer never reach the terminal", async () => {
    const text = '# \x1b]0;title\x07 \u009b2J\n"{chr(27)}]0;x"';
    const { shows, type, output, read } = await openNotepad(text, { name: "a\x1b]b.calc" });
    await shows(/# �\]0;title�.*�\]0;x/s);
    await type(ctrl("s"), "Saved a�]b.calc");
    for (const sequence of ["\x1b]", "\x07", "\u009b"]) expect(output()).not.toContain(sequence);
    expect(read()).toBe(text);
  });
});

describe("saving and leaving", () => {
  test(":q warns of unsaved work, and :w saves as the file was and reports in a line that fades", async () => {
    const encoded = (text: string) => Buffer.from(`\ufeff${text}\r\n`, "utf16le");
    const { type, until, screen, folder, ended, emulator } = await openNotepad(encoded("5 €"));
    await type(`2${command("q")}`, "unsaved work");
    await type(command("w"), /a\.calc {2}.*Saved a\.calc\./s);
    expect(readFileSync(join(folder, "a.calc"))).toEqual(encoded("25 €"));
    await until(() => expect(screen()).not.toContain("Saved"));
    await type(`${KEY.home}:q\r`);
    expect([await ended, emulator.buffer.active.type]).toEqual([0, "normal"]);
  });

  test("replaces nothing unseen without :w!, and a failed save does not quit", async () => {
    const { type, folder, read, ended } = await openNotepad("1", { files: { "other one.calc": "mine" } });
    writeFileSync(join(folder, "a.calc"), "from elsewhere");
    await type(`2${command("wq")}`, "changed by another program");
    await type(command("w other one.calc"), "exists already");
    await type(command("wq nowhere/b.calc"), "no such file or folder");
    await type(command("frob"), "There is no command :frob");
    expect([read(), read("other one.calc")]).toEqual(["from elsewhere", "mine"]);
    await type(command("w! other one.calc"), /^ other one\.calc {2}/);
    await type(`3${command("q!")}`);
    expect([await ended, read("other one.calc")]).toEqual([0, "21"]);
    expect(existsSync(join(folder, "other one.calc.unsaved"))).toBe(false);
  });

  const CRASH = 'process.on("SIGUSR2", () => { throw new Error("staged crash"); });';
  test.each([
    ["SIGTERM", 143],
    ["SIGHUP", 129],
    ["SIGUSR2", 1],
  ])("on %s, or the crash that it stages, restores the terminal and keeps unsaved work", async (signal, status) => {
    // The inner shell becomes `reckon`, so the id that it writes is that of `reckon`.
    const script = `stty -g > before; sh -c 'echo $$ > pid; exec "$@"' sh "$@"; echo "status $?"; stty -g > after`;
    const options = { script, files: { "crash.cjs": CRASH }, env: { NODE_OPTIONS: "--require ./crash.cjs" } };
    const { type, read, ended, emulator, screen } = await openNotepad("1", options);
    await type("4", "41");
    process.kill(Number(read("pid")), signal);
    await ended;
    expect(screen()).toContain(`status ${status}`);
    expect(screen()).toContain("Your unsaved work is in a.calc.unsaved");
    expect([read(), read("a.calc.unsaved"), read("after")]).toEqual(["1", "41", read("before")]);
    const { buffer, modes } = emulator;
    expect([buffer.active.type, modes.bracketedPasteMode, modes.wraparoundMode]).toEqual(["normal", false, true]);
  });

  test("keeps unsaved work on Windows's Ctrl-Break", async () => {
    const files = { "break.cjs": 'process.on("SIGUSR2", () => process.emit("SIGBREAK") || process.exit());' };
    const options = { files, env: { NODE_OPTIONS: "--require ./break.cjs" } };
    const { type, read, ended, child } = await openNotepad("1", options);
    await type("4", "41");
    child.kill("SIGUSR2");
    expect([await ended, read("a.calc.unsaved")]).toEqual([149, "41"]);
  });

  test("explains what it cannot open", async () => {
    const { folder, run } = installReckon();
    expect(await run(["edit", "a.calc"])).toMatchObject({ status: 2, stderr: expect.stringContaining("a terminal") });
    await openTerminal(["edit", "."], { folder }).shows("it is a folder");
  });
});

describe("screens", () => {
  test("the pickers insert variables, history and units, and keep their state", async () => {
    const { folder, run } = installReckon();
    await run(["17 * 3"]);
    const { type, shows } = await openNotepad("width = 3\nheight = 4\n", { folder });
    await shows(/height = 4 +4/);
    await type(KEY.bottom + KEY.f2 + KEY.down, /Variables +2 of 2.*› height +4/s);
    await type(`\r${KEY.f4}`, /Units.*meter +m +kilometer +km/s);
    await type(`furl${KEY.f1}`, /Help.*Insert the choice/s);
    await type(KEY.esc, /Find: furl\n.*› furlong/s);
    await type("\r", /height furlongs? +4 furlongs\n/);
    await type(`\r${KEY.f3}`, /History.*17 \* 3 +51/s);
    await type("\r", /4 {2}17 \* 3 +51\n/);
    await type(KEY.f4, "Find: furl");
    await type(ctrl("c") + KEY.f1, /Ctrl-Y +Copy this line's answer/);
  });

  test("settings are checked, applied at once, and saved among the config file's comments", async () => {
    const files = { "config.toml": "# Mine\ndigits = 3 # few\ncolour = 1\n" };
    const { type, shows, read, folder } = await openNotepad("1 / 7\nsin(90)", { files });
    await shows(/0\.143\n.*colour” is no/s);
    await type(`${KEY.f5}${KEY.down.repeat(3)}\r${ctrl("u")}99\r`, /digits +99\n.*\n\n .*digits/is);
    expect(read("config.toml")).toBe(files["config.toml"]);
    await type(`${ctrl("u")}5\r${KEY.down}${KEY.down} `, /digits +5\n.*● degrees/s);
    await type(KEY.esc, /0\.14286\n.*sin\(90\) +(! )?1\n/);
    expect(read("config.toml")).toBe('angle = "degrees"\n# Mine\ndigits = 5 # few\ncolour = 1\n');
    await openTerminal(["a.calc"], { folder }).shows(/0\.14286/);
  });
});
