// What the scanner of Obsidian's plugin directory counts as an error. It reads the whole repository,
// apart from the folders below. The lists are from docs/configuration.md of eslint-plugin-obsidianmd.
import obsidianmd from "eslint-plugin-obsidianmd";
import { defineConfig, globalIgnores } from "eslint/config";

const ERRORS = [
  "no-eval",
  "no-implied-eval",
  "no-unsanitized/method",
  "no-unsanitized/property",
  "obsidianmd/regex-lookbehind",
  "obsidianmd/no-forbidden-elements",
];
const SKIPPED = ["dist", "build", "test", "scripts", "docs", "e2e-tests", ".obsidian"];
/** These are generated, and are not in the repository. */
const GENERATED = [".astro", ".docusaurus", "demo", "release"];

const recommended = defineConfig(obsidianmd.configs.recommended);
const names = recommended.flatMap(({ rules = {} }) => Object.keys(rules));

export default defineConfig(
  globalIgnores([...SKIPPED, ...GENERATED].map((folder) => `**/${folder}/`)),
  globalIgnores(["**/vite*", "**/*.json"]),
  recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "off" },
    rules: Object.fromEntries(names.map((name) => [name, ERRORS.includes(name) ? "error" : "off"])),
  },
  { files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true } } },
);
