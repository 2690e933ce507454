import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const CORE = "packages/core/src";
const PORTABLE = "The core also runs in Obsidian on a phone, so reach Node through a port.";

/** The layers of the core, from the lowest. A layer imports only from lower rows. */
const LAYERS = [
  ["model"],
  ["text"],
  ["options", "dot"],
  ["note"],
  ["diagram"],
  ["embed", "engine", "picture"],
  ["draw"],
  ["pair", "pool", "editing"],
  ["node"],
];

function forbidImports(files, patterns, ignores = []) {
  return { files: [files], ignores, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((layer) => {
    const others = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== layer);
    const upwards = {
      regex: String.raw`^(\.\./)+((${others.join("|")})/|(index|editing|markdown|node|options|paths|pool|svg|text|worker)\.ts$)|^@dotpair/`,
      message: `"${layer}" may import only from lower layers; see docs/architecture.md.`,
    };
    const node = { regex: `^(node:|(${builtinModules.join("|")})$)`, message: PORTABLE };
    const patterns = layer === "node" ? [upwards] : [upwards, node];
    return forbidImports(`${CORE}/${layer}/**/*.ts`, patterns, ["**/*.node.ts"]);
  }),
);

const otherPackages = {
  regex: String.raw`^\.\./.*/(src|dist)/|^@dotpair/(?!core|viewer)`,
  message: "A host imports only the entry points of @dotpair/core and @dotpair/viewer.",
};
const beyondEntryPoints = {
  regex: String.raw`^\.\./.*/(src|dist)/|^@dotpair/(?!core|joplin$)`,
  message: "The command imports only the entry points of @dotpair/core and @dotpair/joplin.",
};

export default defineConfig(
  globalIgnores([
    "**/dist/",
    "**/build/",
    "**/.astro/",
    "**/.docusaurus/",
    "**/.vitepress/{cache,.temp}/",
    "demo/",
    "release/",
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [ts.configs.strictTypeChecked, ts.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  layerRules,
  {
    files: [`${CORE}/**/*.ts`],
    ignores: [`${CORE}/node/**`],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["process", "Buffer", "require"].map((name) => ({ name, message: PORTABLE })),
      ],
    },
  },
  {
    files: ["packages/{core,obsidian-plugin,viewer}/src/**/*.ts"],
    ignores: [`${CORE}/node/**`],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["toSorted", "toReversed", "toSpliced", "groupBy", "withResolvers", "canParse"].map(
          (property) => ({ property, message: "Obsidian still runs on Chromium 106." }),
        ),
      ],
    },
  },
  forbidImports("packages/*/src/**/*.ts", [otherPackages], [`${CORE}/**`]),
  forbidImports("packages/cli-publish/src/**/*.ts", [beyondEntryPoints]),
);
