// The real command over HTTP, beside a Yoga that does no work. The load comes from this process, on the same machine.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import autocannon from "autocannon";
import { packageFile } from "../../dist/package-files.js";
import { Random } from "../../scripts/random.ts";
import { printTable, summarize } from "../support/measure.ts";

const QUERY =
  "query($input: ConsultationInput!) { recommend(input: $input) { totalCount matches { nodes { item { id label } score reasons { text } } } } }";
const USAGES = ["Football", "Landscape", "Travel", "Wedding", "Birds"];
const data = mkdtempSync(join(tmpdir(), "ontorec-bench-"));
const random = new Random(1);
const body = (usage: string | undefined, price: number) => {
  const requirements = [
    { attribute: "usage", isA: usage },
    { attribute: "price", atMost: price },
  ];
  return JSON.stringify({ query: QUERY, variables: { input: { domain: "cameras", requirements } } });
};
const POST = { method: "POST", headers: { "content-type": "application/json" } };

async function start(args: string[]) {
  const began = performance.now();
  const child = spawn(process.execPath, args, {
    stdio: ["ignore", "pipe", "ignore"],
    env: { ...process.env, NODE_ENV: "production", ONTOREC_RATE_LIMIT: "0" },
  });
  const [line] = await once(child.stdout, "data");
  const stop = () => child.kill() && once(child, "exit");
  return { url: `${/http:\S+/.exec(String(line))?.[0]}/graphql`, ready: performance.now() - began, stop };
}

async function rate(url: string) {
  const setupRequest = (it: object) => ({
    ...it,
    body: body(USAGES[Math.floor(random.next() * USAGES.length)], Math.round(2000 + 3000 * random.next())),
  });
  const run = (duration: number) =>
    autocannon({ url, ...POST, connections: 32, duration, requests: [{ setupRequest }] });
  await run(4);
  const { requests, latency, non2xx, errors } = await run(6);
  if (non2xx + errors > 0) throw new Error("Some requests failed.");
  return [requests.average, latency.p50, latency.p97_5];
}

const serve = [packageFile("dist", "cli", "main.js"), "serve", "--port", "0", "--data", data];
const starts = [];
for (let run = 0; run < 6; run++) {
  const { ready, stop } = await start(serve);
  starts.push(ready);
  await stop();
}
printTable(
  ["start to ready with the demos", "ms"],
  [
    ["the first time", starts[0] ?? 0],
    ["after that, median", summarize(starts.slice(1)).median],
  ],
);

const real = await start(serve);
const sample = await (await fetch(real.url, { ...POST, body: body("Football", 3000) })).text();
const rows = [["Ontorec", ...(await rate(real.url))]];
await real.stop();
const constant = await start([...process.execArgv, packageFile("bench", "speed", "constant-server.ts"), sample]);
rows.push(["a constant answer from Yoga", ...(await rate(constant.url))]);
await constant.stop();
printTable(["recommend on the cameras, 32 connections", "requests a second", "median, ms", "p97.5, ms"], rows);
rmSync(data, { recursive: true });
