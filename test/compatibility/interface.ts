import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fence, folder } from "../../test-support/folder.ts";

const COMMANDS = [
  ...["render", "check", "watch", "draw", "prune", "unpair"],
  ...["publish obsidian", "publish joplin"],
];

/** Runs the command of a built checkout. */
export function commandOf(checkout) {
  const command = join(checkout, "packages/cli-publish/dist/dotpair.js");
  return (cwd, args, env = {}) =>
    spawnSync(process.execPath, [command, ...args], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, ...env },
    });
}

/** All that programs and style sheets can rely on in a built checkout, one fact to a line. */
export async function interfaceOf(checkout) {
  const read = (path) => readFileSync(join(checkout, path), "utf8");
  const dotpair = commandOf(checkout);
  const facts = [
    ...flags(dotpair),
    ...results(dotpair),
    ...(await exportsOf(join(checkout, "packages/cli-publish"))),
    ...(await exportsOf(join(checkout, "packages/remark-graphviz"))),
    ...configOptions(JSON.parse(read("packages/remark-graphviz/schema.json"))),
    ...classes("site", read("packages/remark-graphviz/style.css")),
    ...classes("Obsidian", read("packages/obsidian-plugin/dist/styles.css")),
  ];
  return [...new Set(facts)].sort();
}

function flags(dotpair) {
  return COMMANDS.flatMap((command) =>
    dotpair(".", [...command.split(" "), "--help"])
      .stdout.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+(?: <)?/gm)
      .map((flag) => `flag: ${command} ${flag.replace("<", "VALUE")}`),
  );
}

function results(dotpair) {
  const { root } = folder({
    "good/a.md": fence("digraph { a [shape=bx] }"),
    "bad/a.md": fence("digraph { a -> }"),
    "vault/.obsidian/app.json": {},
    "good.dot": "digraph { a [shape=bx] }",
    "bad.dot": "digraph { a -> }",
  });
  const runs = [
    ...["check good", "render good --dry-run", "render good --out copy", "render good"],
    ...["render good --strict", "render bad", "render missing", "render --unknown"],
    ...["publish obsidian good --vault vault", "publish joplin good --out import"],
    ...["publish joplin good --jex all.jex", "prune good", "unpair good"],
    ...["draw good.dot -o good.svg", "draw bad.dot -o bad.svg"],
  ];
  return runs.flatMap((run) => {
    const { status, stdout } = dotpair(root, [...run.split(" "), "--json"]);
    const json = JSON.parse(stdout);
    const rules = (json.problems ?? []).map(({ severity, rule }) => `${severity} ${rule}`);
    return [`exits with ${status}`, ...rules, ...fields(json)].map(
      (fact) => `json: ${run}: ${fact}`,
    );
  });
}

function fields(value, path = "") {
  if (Array.isArray(value)) {
    return [`${path} is a list`, ...value.flatMap((item) => fields(item, `${path}[]`))];
  }
  if (typeof value !== "object" || value === null) return [`${path} is a ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fields(inner, `${path}.${key}`));
}

async function exportsOf(directory) {
  const { name, exports, bin = {} } = JSON.parse(readFileSync(join(directory, "package.json")));
  const facts = Object.keys(bin).map((command) => `export: ${name} command ${command}`);
  for (const [entry, target] of Object.entries(exports)) {
    facts.push(`export: ${name} ${entry}`);
    if (typeof target === "string") continue;
    const values = await import(pathToFileURL(join(directory, target.default)).href);
    const types = readFileSync(join(directory, target.types), "utf8").match(/^export \{.*/m);
    const names = [...Object.keys(values), ...(types?.[0].match(/\w+(?=,| \})/g) ?? [])];
    facts.push(...names.map((exported) => `export: ${name} ${entry} ${exported}`));
  }
  return facts;
}

function configOptions({ properties }) {
  return Object.entries(properties).flatMap(([name, { enum: values = [] }]) => [
    `option: ${name}`,
    ...values.map((value) => `option: ${name}=${value}`),
  ]);
}

function classes(host, css) {
  return css.match(/\.dotpair[\w-]*/g).map((name) => `class: ${host} ${name}`);
}
