// How to drive each example site. `links` are the nodes of its first page, and where they lead.
// `viewer` is its page with steps and zoom: the link to it, a node that the last step moves, and
// where the link in the large graph leads. `router` is whether it navigates within one document.
// `statics` is its folder of files that are served as they are, and `alias` leads to src/.
// `marks` marks lines of code, and finds them. `titles` is whether code can have a title.
// `tabs` is absent if the host has none.
// With `vue`, the host has no MDX, and the notes that are MDX elsewhere are Markdown with Vue in it.

const astro = {
  config: "astro.config.js",
  command: "astro",
  dev: ["dev"],
  output: "dist",
  cache: "node_modules/.astro/dotpair",
  statics: "public",
  alias: "~/",
};

export const ASTRO = {
  ...astro,
  example: "astro",
  base: "/notebook/",
  notes: "src/notes",
  pages: ["", "lexer/", "parser/"],
  viewer: { path: "folding/", link: "constant folding", moving: "x", leadsTo: "parser/" },
  router: true,
  links: { Lexer: "lexer/", Parser: "parser/" },
  turnDark: (page) => page.check("#dark"),
};

export const STARLIGHT = {
  ...astro,
  example: "starlight",
  hasPolicyTest: true,
  inFirefox: true,
  base: "/handbook/",
  notes: "src/content/docs",
  pages: ["", "orders/", "payments/"],
  viewer: { path: "failover/", link: "Failover", moving: "Standby", leadsTo: "orders/" },
  router: false,
  links: { Orders: "orders/", Payments: "payments/" },
  titles: true,
  marks: { meta: "ins={4}", lines: ".ec-line.ins" },
  tabs: 'import { Tabs, TabItem } from "@astrojs/starlight/components";',
  turnDark: (page) => page.locator("starlight-theme-select select").first().selectOption("dark"),
};

export const DOCUSAURUS = {
  example: "docusaurus",
  inFirefox: true,
  config: "docusaurus.config.js",
  command: "docusaurus",
  dev: ["start", "--no-open"],
  output: "build",
  cache: ".docusaurus/dotpair",
  statics: "static",
  alias: "@site/src/",
  titles: true,
  marks: { meta: "{4}", lines: ".theme-code-block-highlighted-line" },
  tabs: 'import Tabs from "@theme/Tabs";\nimport TabItem from "@theme/TabItem";',
  base: "/git/",
  notes: "docs",
  pages: ["", "objects/", "blog/", "blog/2026/01/12/rebase/", "remotes/"],
  viewer: { path: "branches/", link: "Branches", moving: "main", leadsTo: "remotes" },
  router: true,
  links: { Objects: "objects", Remote: "remotes" },
  turnDark: (page) => page.getByRole("button", { name: /dark and light mode/ }).click(),
};

export const VITEPRESS = {
  example: "vitepress",
  inFirefox: true,
  config: ".vitepress/config.js",
  command: "vitepress",
  dev: ["dev"],
  output: ".vitepress/dist",
  cache: ".vitepress/cache/dotpair",
  statics: "docs/public",
  alias: "~/",
  vue: true,
  marks: { meta: "{4}", lines: ".line.highlighted" },
  base: "/builds/",
  notes: "docs",
  pages: ["", "resolver.html", "chunks.html"],
  viewer: { path: "updates.html", link: "Hot updates", moving: "menu", leadsTo: "chunks.html" },
  router: true,
  links: { Resolver: "resolver.html", Chunks: "chunks.html" },
  turnDark: (page) => page.getByRole("switch").first().click(),
};

/** The same site, built with other packages. */
export const VITEPRESS_2 = {
  ...VITEPRESS,
  inFirefox: false,
  packages: "../../test-support/vitepress-2",
};
