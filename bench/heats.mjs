// Sorts the entries of the chosen suites into heats: the contestants that are alive together and take turns.

const canonical = (value) =>
  JSON.stringify(value, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

export const workKey = ({ work }) => canonical(work ?? null);

/**
 * Entries that ask for the same thing share one runner, unless their suite runs `alone`. A heat has all the runners that
 * are compared: those on the same work in a suite, and those in one target. Returns the heats, and `runnerOf(suite, key)`.
 */
export function planHeats(suites) {
  const runners = new Map();
  const heats = new Map();
  const runnerOf = (suite, key) => {
    const entry = suite.entries[key];
    if (!entry) throw new Error(`The suite ${suite.name} has no entry called ${key}.`);
    const { tool, contestant = entry.name, work, options } = entry;
    const identity = canonical([tool, contestant, work, options, suite.alone && suite.name]);
    if (!runners.has(identity)) {
      runners.set(identity, { ...entry });
      heats.set(runners.get(identity), [runners.get(identity)]);
    }
    return runners.get(identity);
  };
  const join = (members) => {
    const joined = [...new Set(members.flatMap((runner) => heats.get(runner)))];
    for (const runner of joined) heats.set(runner, joined);
  };
  for (const suite of suites) {
    const keys = Object.keys(suite.entries);
    for (const [key, entry] of Object.entries(suite.entries)) {
      const runner = runnerOf(suite, key);
      runner.launches = Math.max(runner.launches ?? 1, entry.launches ?? 1);
      runner.runs =
        runner.runs === undefined || entry.runs === undefined ? undefined : Math.max(runner.runs, entry.runs);
      join(
        keys.filter((other) => workKey(suite.entries[other]) === workKey(entry)).map((other) => runnerOf(suite, other)),
      );
    }
    for (const target of suite.targets ?? []) join(target.keys.map((key) => runnerOf(suite, key)));
  }
  return { heats: [...new Set(heats.values())], runnerOf };
}
