import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { modulesIn } from "../../cli/profile/modules.js";
import { installReckon } from "../support/reckon.js";
import { openTerminal } from "../support/terminal.js";

function reckonWith(files: Record<string, string | Buffer>) {
  const reckon = installReckon();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(reckon.folder, name)), { recursive: true });
    writeFileSync(join(reckon.folder, name), content);
  }
  return reckon;
}

describe("files", () => {
  test("a .nbt file is a strict program on a fresh state", async () => {
    const { run } = reckonWith({
      "a.nbt": 'let side = 3 m\nprint("side {side}")\n100 + 10%\n',
      "b.nbt": 'print("ran")\n\nlet area = 2 m * saved\n',
    });
    await run(["saved = 2"]);
    expect(await run(["a.nbt"])).toEqual({ status: 0, stdout: "side 3 m\n100.1\n", stderr: "" });
    expect(await run(["b.nbt"])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^b\.nbt:3:18: error: .*saved.*\n {2}let area = 2 m \* saved\n {19}\^{5}\n$/),
    });
    expect((await run(["side"])).status).toBe(1);
  });

  test("a CSV file gets its total, in any encoding", async () => {
    const text = "Auszug März\r\nDatum;Empfänger;Betrag\r\n01.03.2026;Bäcker;-4,20\r\n02.03.2026;Lohn;2.000,00\r\n";
    const files = { "a.csv": Buffer.from(text, "latin1"), "B.CSV": Buffer.from(`\ufeff${text}`, "utf16le") };
    const { run } = reckonWith(files);
    for (const name of Object.keys(files)) {
      expect(await run([name])).toEqual({
        status: 0,
        stdout: "-4.2\n2,000\n1,995.8\n",
        stderr: expect.stringContaining(`${name}:5: note: Reads the column “Betrag” of the table.`),
      });
    }
  });

  test("the words after a CSV file answer its question", async () => {
    const { run } = reckonWith({ "a.csv": 'Item,Budget,Actual\nRent,"1,900",950\nFood,300,280' });
    const asked = await run(["a.csv"]);
    expect(asked).toMatchObject({ status: 1, stdout: "" });
    expect(asked.stderr).toMatch(
      /Which column is the amount\?.*2,200\n +total of Budget\n.*1,230\n +total of Actual\n/s,
    );
    expect(await run(["a.csv", "total of Budget"])).toMatchObject({ status: 0, stdout: "2,200\n" });
  });

  test("--labels keeps a sheet's lines, marks and doubts together in a pipe", async () => {
    const { run } = reckonWith({ "a.calc": "# Trip\nTaxi $30\nHotel 3 nights $300\n2 + nosuch * 2\n" });
    const { stdout, stderr } = await run(["--labels", "a.calc"]);
    expect(stdout).toMatch(
      /^# Trip\nTaxi \$30 +\$30\.00\nHotel 3 nights \$300 +! \$300\.00\n {4}note: .*price of all.*\n2 \+ nosuch \* 2 +error\n$/,
    );
    expect(stderr).toMatch(/^a\.calc:4:5: error: /);
    expect((await run(["a.calc"])).stdout).toBe("$30.00\n$300.00\n");
  });

  test("a sheet has an answer a line, and goes on after an error", async () => {
    const { folder, run } = reckonWith({ "a.calc": "# Trip\n2 km + 500 m\n\n3 + nosuch * 2\n6 * 7\n" });
    expect(await run(["a.calc"])).toEqual({
      status: 1,
      stdout: "2,500 m\n42\n",
      stderr: expect.stringMatching(/^a\.calc:4:5: error: /),
    });
    const json = (await run(["--json", "a.calc"])).stdout.trim().split("\n");
    expect(json.map((line) => JSON.parse(line))).toMatchObject([
      { line: 2, value: "2500" },
      { line: 4, ok: false },
      { line: 5, value: "42" },
    ]);
    await openTerminal(["a.calc"], { folder }).shows(/^# Trip\n2 km \+ 500 m {3}2,500 m\n(.*\n)+6 \* 7 {15}42$/);
  });

  const SHEET = "20 °C in °F\n£5 × 3\n";
  test.each([
    ["a byte-order mark and CRLF", `\ufeff${SHEET.replaceAll("\n", "\r\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${SHEET}`, "utf16le")],
    ["Windows-1252 and CR", Buffer.from(SHEET.replaceAll("\n", "\r"), "latin1")],
    ["a stray byte among UTF-8", Buffer.concat([Buffer.from("# Caf\xe9\n", "latin1"), Buffer.from(SHEET)])],
    ["a title, blank lines and no-break spaces", `Holiday notes\n\n${SHEET.replaceAll(" ", "\u00a0")}\n\n`],
  ])("reads a sheet with %s", async (_, content) => {
    expect(await reckonWith({ "a.txt": content }).run(["a.txt"])).toMatchObject({
      status: 0,
      stdout: "68 °F\n£15.00\n",
    });
  });

  test("a program's title and a guessed encoding are named, and a faulty first statement is no title", async () => {
    const { run } = reckonWith({
      "a.nbt": Buffer.from("Caf\xe9 floor, 2027\n====\n3\xa0m \xd7 2", "latin1"),
      "b.nbt": "Width * 2\n\n3 m",
    });
    expect(await Promise.all([run(["a.nbt"]), run(["b.nbt"])])).toEqual([
      { status: 0, stdout: "6 m\n", stderr: expect.stringMatching(/Windows-1252.*“Café floor, 2027” as a title/s) },
      { status: 1, stdout: "", stderr: expect.stringMatching(/^b\.nbt:1:1: error/) },
    ]);
  });

  test("the words after a program are its arguments", async () => {
    const { run } = reckonWith({ "a.nbt": "parse(element_at(1, args())) -> m" });
    expect((await run(["a.nbt", "3 km"])).stdout).toBe("3000 m\n");
  });

  test("an argument is a file only if it looks like one", async () => {
    const { run } = reckonWith({ pi: "1", "notes.md": "2 + 2", "image.txt": Buffer.from([137, 80, 0, 0, 1]) });
    const runs = [["pi"], ["./pi"], ["notes.md"], ["x.nbt"], ["image.txt"], ["a.nbt", "b.nbt"]];
    expect(await Promise.all(runs.map((args) => run(args)))).toMatchObject([
      { stdout: expect.stringContaining("3.14") },
      { stdout: "1\n" },
      { stdout: "4\n" },
      { status: 1, stderr: "reckon: x.nbt cannot be read: there is no such file or folder.\n" },
      { status: 1, stderr: expect.stringContaining("not a text file") },
      { status: 2, stderr: expect.stringContaining("one file") },
    ]);
  });
});

describe("the config folder", () => {
  test("--generate-config writes a file whose every example works, and never replaces it", async () => {
    const { folder, run } = installReckon();
    const path = join(folder, "config.toml");
    expect(await run(["--generate-config"])).toEqual({ status: 0, stdout: `Wrote ${path}\n`, stderr: "" });
    const active = readFileSync(path, "utf8").replace(/^# (\w+ = )/gm, "$1");
    writeFileSync(path, active);
    expect(await run(["--generate-config"])).toMatchObject({ status: 1, stderr: expect.stringContaining("exists") });
    expect(readFileSync(path, "utf8")).toBe(active);
    expect(await run(["1 pallet / 7 to kg"])).toEqual({ status: 0, stdout: "≈ 171.42857 kg\n", stderr: "" });
    expect((await run(["100 USD in EUR"])).stdout).toBe("€85.00\n");
    expect((await run(["--rate", "EUR:0.5", "--locale", "de-DE", "100 USD in EUR"])).stdout).toContain("50,00");
  });

  test("what is wrong in the config file is named by its line, and the rest applies", async () => {
    const lines = [
      "digits = 99",
      'notation = "compact"',
      "colour = 1",
      "[units]",
      'bad = "2 nosuch +"',
      'crate = "4 kg"',
    ];
    const { run } = reckonWith({ "config.toml": [...lines, "[rates]", "EUR = -1"].join("\n") });
    const { stdout, stderr } = await run(["500 crate / 1 kg"]);
    expect(stdout).toMatch(/^2(\.0)?k\n$/);
    expect(stderr.match(/config\.toml:\d+/g)?.toSorted()).toEqual([1, 3, 5, 8].map((line) => `config.toml:${line}`));
    const broken = await reckonWith({ "config.toml": "\nlocale = en" }).run(["1 + 1"]);
    expect(broken).toMatchObject({ status: 0, stdout: "2\n", stderr: expect.stringContaining("config.toml:2:") });
  });

  test("a unit that the person's locale or currency would read otherwise is named", async () => {
    const units = ['keg = "11 gallons"', 'fee = "$5"', 'cask = "9 imp gal"', 'toll = "5 USD"', 'third = "1 m / 3"'];
    const lines = ['locale = "en-GB"', 'currency = "CAD"', "[units]", ...units, 'load = "1.200 kg"'];
    const { run } = reckonWith({ "config.toml": lines.join("\n") });
    const named = ({ stderr }) => stderr.match(/(?<=config\.toml:)\d+: “.*?”/g);
    const british = await run(["1 keg in US gal"]);
    expect(british.stdout).toMatch(/^11 /);
    expect(named(british)).toEqual(["4: “11 gallons”", "5: “$5”"]);
    expect(named(await run(["--locale", "de-DE", "1"]))).toContain("9: “1.200 kg”");
  });

  test("init.nbt and modules serve calculations and files", async () => {
    const { run } = reckonWith({
      "init.nbt": "use home::sizes\nfn twice(x) = 2 x",
      "modules/home/sizes.nbt": "let shelf = 80 cm",
      "modules/extra_one.nbt": "let one = 1",
      "a.nbt": "use extra_one\ntwice(shelf) * one",
    });
    expect(await run(["twice(shelf)"])).toEqual({ status: 0, stdout: "160 cm\n", stderr: "" });
    expect(await run(["a.nbt"])).toEqual({ status: 0, stdout: "160 cm\n", stderr: "" });
  });

  test.each([
    ["a folder", (path) => mkdirSync(path), "it is a folder"],
    ["a link to itself", (path) => symlinkSync(path, path), "too many symbolic links"],
    ["a picture", (path) => writeFileSync(path, Buffer.from([137, 80, 0, 0, 1])), "not a text file"],
    ["in another code page", (path) => writeFileSync(path, Buffer.from("\n# \x81", "latin1")), "line 2 holds bytes"],
  ])("a module that is %s is not reported as missing", async (_, make, cause) => {
    const { folder, run } = reckonWith({ "modules/outer.nbt": "\nuse loans" });
    make(join(folder, "modules/loans.nbt"));
    expect(await run(["use outer"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^error: In outer, line 2: .*loans.nbt cannot be read: .*${cause}`),
    });
    expect((await run(["use nosuch"])).stderr).toContain("There is no module called “nosuch”");
  });

  test("a module's fault is named in files, at the prompt, in the notepad and in init.nbt", async () => {
    const input = "use home::loans";
    const { folder, run } = reckonWith({ "modules/home/loans.nbt/x": "", "a.nbt": input, "a.calc": input });
    const cause = "loans.nbt cannot be read: it is a folder";
    for (const file of ["a.nbt", "a.calc"]) expect((await run([file])).stderr).toContain(cause);
    await openTerminal(["edit", "a.nbt"], { folder, columns: 200 }).shows(cause);
    const prompt = openTerminal([], { folder, columns: 200 });
    await prompt.shows(/^>$/m);
    await prompt.type(`${input}\r`, cause);
    writeFileSync(join(folder, "init.nbt"), input);
    expect(await run(["1 + 1"])).toMatchObject({ stdout: "2\n", stderr: expect.stringContaining(cause) });
  });

  test.each(["config.toml", "init.nbt"])("%s is not passed over in silence when it cannot be reached", async (name) => {
    const { folder, run } = installReckon();
    symlinkSync(name, join(folder, name));
    const stderr = expect.stringContaining(`${name} cannot be read`);
    expect(await run(["1 + 1"])).toEqual({ status: 0, stdout: "2\n", stderr });
    expect(await openTerminal(["edit", name], { folder }).ended).toBe(1);
  });

  test("a faulty init.nbt is reported with its line, and stops nothing", async () => {
    const { run } = reckonWith({
      "init.nbt": "set digits 3\nlet a2 = nosuch",
      "config.toml": '[units]\ncrate = "4 kg"',
    });
    const expected = {
      status: 0,
      stdout: "8 kg\n",
      stderr: expect.stringMatching(/init\.nbt:1:1: .*config\.toml.*init\.nbt:2:10: .*nosuch/s),
    };
    expect(await run(["2 crate to kg"])).toEqual(expected);
  });

  test("a folder named in an unknown code page is refused, and not taken for an empty one", async () => {
    const { run } = reckonWith({ ".env": Buffer.from("RECKONER_CONFIG_DIR=café", "latin1") });
    expect(await run(["1 + 1"], { env: { RECKONER_CONFIG_DIR: undefined } })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/RECKONER_CONFIG_DIR.*UTF-8/),
    });
  });

  test("a module's name never leaves the folder", () => {
    const { folder } = reckonWith({ "outside.nbt": "1", "modules/inside.nbt": "2" });
    const names = ["inside", "..::outside", "../outside", "..\\outside", join(folder, "outside"), "::inside"];
    expect(names.map(modulesIn(folder))).toEqual(["2", ...names.slice(1).map(() => undefined)]);
  });
});
