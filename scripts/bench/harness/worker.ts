// The process of a contestant in JavaScript; worker.c is its twin.
// worker MODULE DRIVER INPUT wall|cpu RUNS MILLISECONDS
import { pathToFileURL } from "node:url";
import { drivers, type DriverName } from "./drivers.ts";

const [modulePath, driverName, inputPath, clock, runs, budget] = process.argv.slice(2);

function now(): number {
  if (clock === "wall") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const driver = drivers[driverName as DriverName];
const input = driver.read(inputPath);
const loadStart = now();
const contestant = await import(pathToFileURL(modulePath).href);
const load = now() - loadStart;

/** The result dies with this call, so that no run pays for keeping the one before it. */
async function runOnce(
  isChecked: boolean,
): Promise<{ time: number; memory: number; answer?: string }> {
  const start = now();
  const result = await driver.run(contestant, input);
  const time = now() - start;
  const memory = process.resourceUsage().maxRSS * 1024;
  return { time, memory, answer: isChecked ? driver.describe(result) : undefined };
}

const first = await runOnce(true);
const answers = [first.answer];
let warm: number | undefined;
for (let left = Number(runs), spent = 0; left > 0; left--) {
  const isLast = left === 1 || spent + (warm ?? first.time) >= Number(budget);
  const { time, answer } = await runOnce(isLast);
  spent += time;
  warm = Math.min(warm ?? time, time);
  if (isLast) {
    answers.push(answer);
    break;
  }
}
console.log(JSON.stringify({ first: load + first.time, warm, memory: first.memory, answers }));
