// Signed Discord commands against the built `reckon serve`, on loopback. docs/hosting.md explains the figures.
//   --postgres     use a PostgreSQL server that is started for the run, in place of SQLite
//   --quick        only the first store
//   --abuse        only the second table, where 20 people send the costliest input
//   --seconds N    how long each row of that table runs
//   --count N      requests in each phase
//   --profile DIR  write a CPU profile of each thread there
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import Database from "libsql";
import {
  calcInteraction,
  createSigner,
  interaction,
  typingInteraction,
} from "../test/support/discord-interactions.mjs";
import { runSql, startPostgres } from "../test/support/postgres-server.mjs";
import { ABUSES, EACH_A_SECOND, HEAVY_USERS } from "./service-abuse.mjs";
import { connectionsTo, load, wireOf } from "./service-load.mjs";
import { commandAt, exportOf, userAt } from "./service-people.mjs";

const BUNDLE = fileURLToPath(new URL("../dist/reckon.cjs", import.meta.url));
const STORES = [
  { people: 1000, answers: 10 },
  { people: 1000, answers: 1000 },
  { people: 10_000, answers: 10 },
  { people: 100_000, answers: 10 },
];
const FLAT_OUT = { connections: 64 };
const PACED = { connections: 256, perSecond: 1000 };
/** Commands a second from everyone else while the service is abused, and as many previews. */
const BYSTANDERS = { connections: 64, perSecond: 50 };
const LATE_PATIENCE_MS = 60_000;

const { values: flags } = parseArgs({
  options: {
    postgres: { type: "boolean" },
    quick: { type: "boolean" },
    abuse: { type: "boolean" },
    seconds: { type: "string", default: "30" },
    profile: { type: "string" },
    count: { type: "string", default: "15000" },
  },
});
const COUNT = Number(flags.count);
if (!(COUNT >= 1 && COUNT <= 100_000)) throw new Error("--count must be from 1 to 100000.");
const SECONDS = Number(flags.seconds);
if (!(SECONDS >= 1 && SECONDS <= 120)) throw new Error("--seconds must be from 1 to 120.");
const signer = createSigner();
/** Commands that the server deferred, and the public answers that have followed. */
const late = { deferred: 0, answered: 0 };
const discord = createServer((request, response) => {
  if (request.method === "POST") late.answered++;
  response.writeHead(204).end();
}).unref();
await once(discord.listen(0, "127.0.0.1"), "listening");
const PING = { payload: () => interaction(1), accept: (body) => body === '{"type":1}' };

/** A public message, or the deferral that is right for a slow one. An error is private, and so has flags. */
function acceptReply(body) {
  if (!body.startsWith('{"type":5')) return body.startsWith('{"type":4') && !body.includes('"flags"');
  late.deferred++;
  return true;
}

async function lateAnswers() {
  const deadline = performance.now() + LATE_PATIENCE_MS;
  while (late.answered < late.deferred) {
    if (performance.now() > deadline)
      throw new Error(`${late.deferred - late.answered} deferred commands got no answer.`);
    await sleep(50);
  }
}

async function fill(env, folder, store) {
  const child = spawn(process.execPath, [BUNDLE, "import"], { env, cwd: folder, stdio: ["pipe", "ignore", "inherit"] });
  const [[status]] = await Promise.all([once(child, "close"), pipeline(exportOf(store), child.stdin)]);
  if (status !== 0) throw new Error("The store could not be filled.");
  if (env.DATABASE_URL) for (const chore of ["VACUUM ANALYZE", "CHECKPOINT"]) await runSql(env.DATABASE_URL, chore);
}

async function readyUrlOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const { msg, url } = JSON.parse(line);
    if (msg === "Reckoner is ready") return new URL(url);
  }
  throw new Error("reckon serve did not start.");
}

async function metricAt(url, name) {
  const text = await (await fetch(new URL("/metrics", url))).text();
  return Number(new RegExp(`^${name} (.*)`, "m").exec(text)[1]);
}

/** The result of some work, and the server's largest resident memory meanwhile. */
async function watchingMemory(url, work) {
  let megabytes = 0;
  const sampling = setInterval(async () => {
    const bytes = await metricAt(url, "process_resident_memory_bytes").catch(() => 0);
    megabytes = Math.max(megabytes, bytes / 1e6);
  }, 500);
  const result = await work.finally(() => clearInterval(sampling));
  if (megabytes === 0) throw new Error("The server's memory could not be read.");
  return [result, megabytes];
}

const signed = (count, payloadAt) =>
  Array.from({ length: count }, (_, index) => wireOf(signer.request(payloadAt(index))));

const connected = (url, { connections }) => connectionsTo(url.port, connections, signed(1, PING.payload)[0]);

async function measure(url, people) {
  const metric = (name) => metricAt(url, name);
  let [commands, megabytes] = [0, 0];
  const command = {
    accept: acceptReply,
    payload() {
      const { user, text } = commandAt(commands++, people);
      return calcInteraction(text, { user });
    },
  };
  async function run({ payload, accept }, pace) {
    const requests = signed(COUNT, () => payload());
    const sockets = await connected(url, pace);
    const before = await metric("process_cpu_seconds_total");
    const [result, peak] = await watchingMemory(url, load(sockets, requests, { ...pace, accept }));
    megabytes = Math.max(megabytes, peak);
    await lateAnswers();
    return { ...result, cpuMs: (((await metric("process_cpu_seconds_total")) - before) * 1000) / COUNT };
  }
  // The first phase only warms up.
  await run(command, FLAT_OUT);
  const flatOut = await run(command, FLAT_OUT);
  const pings = await run(PING, FLAT_OUT);
  const paced = flatOut.rate > PACED.perSecond && (await run(command, PACED));
  return { flatOut, pings, paced, megabytes, acknowledged: commands };
}

async function storedEvents({ DATABASE_URL, RECKONER_DATA_DIR }) {
  if (DATABASE_URL) return Number((await runSql(DATABASE_URL, "SELECT count(*) FROM reckoner_events"))[0].count);
  const database = new Database(join(RECKONER_DATA_DIR, "reckoner.db"));
  const { count } = database.prepare("SELECT count(*) AS count FROM events").get();
  database.close();
  return count;
}

/** Gives `work` a server on a filled store. */
async function withServer(store, postgres, work) {
  const folder = mkdtempSync(join(tmpdir(), "reckoner-bench-"));
  const env = {
    RECKONER_DATA_DIR: folder,
    RECKONER_RATES: "off",
    RECKONER_RATE_LIMIT: "1000",
    DISCORD_PUBLIC_KEY: signer.publicKey,
    DISCORD_API_URL: `http://127.0.0.1:${discord.address().port}/api`,
    HOST: "127.0.0.1",
    PORT: "0",
    ...(postgres && { DATABASE_URL: await postgres.createDatabase() }),
  };
  let server;
  try {
    await fill(env, folder, store);
    const profiling = flags.profile ? ["--cpu-prof", `--cpu-prof-dir=${resolve(flags.profile)}`] : [];
    const options = { env, cwd: folder, stdio: ["ignore", "pipe", "inherit"] };
    server = spawn(process.execPath, [...profiling, BUNDLE, "serve"], options);
    const url = await readyUrlOf(server);
    server.stdout.resume();
    const stop = () => {
      server.kill(flags.profile ? "SIGTERM" : "SIGKILL");
      return once(server, "close");
    };
    return await work({ url, env, stop });
  } finally {
    server?.kill("SIGKILL");
    // Windows deletes the store only once the server has gone.
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}

function speedRow(store, postgres) {
  return withServer(store, postgres, async ({ url, env, stop }) => {
    const { flatOut, pings, paced, megabytes, acknowledged } = await measure(url, store.people);
    await stop();
    const stored = await storedEvents(env);
    if (stored !== acknowledged) throw new Error(`${acknowledged} commands were answered, but ${stored} are stored.`);
    return {
      People: store.people,
      "Answers each": store.answers,
      "Commands/s": flatOut.rate.toFixed(0),
      "p99 ms": flatOut.p99.toFixed(0),
      "CPU ms a command": flatOut.cpuMs.toFixed(2),
      "Pings/s": pings.rate.toFixed(0),
      "CPU ms a ping": pings.cpuMs.toFixed(2),
      "Share of pings": (flatOut.rate / pings.rate).toFixed(2),
      "p50, p99 ms at 1,000/s": paced ? `${paced.p50.toFixed(0)}, ${paced.p99.toFixed(0)}` : "not reached",
      "Peak MB": megabytes.toFixed(0),
    };
  });
}

function abuseRow(abuse, postgres) {
  const { people, answers } = STORES[0];
  const others = abuse.state && { count: HEAVY_USERS, state: abuse.state() };
  return withServer({ people, answers, others }, postgres, async ({ url, stop }) => {
    let unanswered = 0;
    const everyday = (interactionOf, isAnswer, seconds) => {
      const requests = signed(seconds * BYSTANDERS.perSecond, (index) => {
        const { user, text } = commandAt(index, people);
        return interactionOf(text, { user });
      });
      const accept = (body) => {
        if (!isAnswer(body)) unanswered++;
        return true;
      };
      return { requests, ...BYSTANDERS, accept };
    };
    const everyone = (seconds) => [
      everyday(calcInteraction, (body) => body.startsWith('{"type":4') && !body.includes('"flags"'), seconds),
      // The first choice is the input, followed by its answer as a comment.
      everyday(typingInteraction, (body) => /"name":"[^"]* # [^"]*\d/.test(body.split('"value"')[0]), seconds),
    ];
    const heavy = (interactionOf, texts, each) => {
      const perSecond = each * HEAVY_USERS;
      const requests = signed(SECONDS * perSecond, (index) => {
        const text = texts[Math.floor(index / HEAVY_USERS) % texts.length];
        return interactionOf(text, { user: userAt(people + (index % HEAVY_USERS)) });
      });
      // Enough for all that the server lets wait: two seconds of commands, or a few previews each.
      return { requests, perSecond, connections: 2 * EACH_A_SECOND.commands * HEAVY_USERS, accept: () => true };
    };
    const sendAll = async (streams) => {
      const sockets = await Promise.all(streams.map((stream) => connected(url, stream)));
      return Promise.all(streams.map((stream, index) => load(sockets[index], stream.requests, stream)));
    };
    await watchingMemory(url, sendAll(everyone(3)));
    unanswered = 0;
    const streams = [
      ...everyone(SECONDS),
      heavy(calcInteraction, abuse.commands, EACH_A_SECOND.commands),
      heavy(typingInteraction, abuse.previews, EACH_A_SECOND.previews),
    ];
    const [[commands, previews], megabytes] = await watchingMemory(url, sendAll(streams));
    await stop();
    return {
      "What the 20 send": abuse.name,
      "Others' commands: p50, p99 ms": `${commands.p50.toFixed(0)}, ${commands.p99.toFixed(0)}`,
      "Others' previews: p50, p99 ms": `${previews.p50.toFixed(0)}, ${previews.p99.toFixed(0)}`,
      "Refused or deferred": unanswered,
      "Peak MB": megabytes.toFixed(0),
    };
  });
}

async function printTable(cases, rowFor) {
  const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
  for (const one of cases) {
    const row = await rowFor(one, postgres);
    if (one === cases[0]) for (const cells of [Object.keys(row), Object.keys(row).fill("--:")]) printRow(cells);
    printRow(Object.values(row));
  }
}

const machine = `${availableParallelism()} cores of ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`;
console.log(`${flags.postgres ? "PostgreSQL" : "SQLite"}, Node ${process.version}, ${machine}\n`);
const postgres = flags.postgres ? await startPostgres() : undefined;
try {
  if (!flags.abuse) {
    await printTable(flags.quick ? STORES.slice(0, 1) : STORES, speedRow);
    console.log(`\nDeferred, and answered late: ${late.deferred} commands, warm-ups included.\n`);
  }
  if (flags.abuse || !flags.quick) await printTable(ABUSES, abuseRow);
} finally {
  await postgres?.remove();
}
