import withDotpair from "@dotpair/remark-graphviz/vitepress";
import { defineConfig } from "vitepress";

const config = defineConfig({
  title: "Builds, drawn",
  base: "/builds/",
  srcDir: "docs",
  head: [["link", { rel: "icon", href: "/builds/favicon.svg" }]],
  themeConfig: {
    search: { provider: "local" },
    sidebar: [
      { text: "From source to bundle", link: "/" },
      { text: "Resolver", link: "/resolver" },
      { text: "Chunks", link: "/chunks" },
      { text: "Hot updates", link: "/updates" },
    ],
  },
});

export default withDotpair(config, { theme: "clean", inlineCode: true });
