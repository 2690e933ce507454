import starlight from "@astrojs/starlight";
import dotpair from "@dotpair/remark-graphviz/astro";
import { defineConfig } from "astro/config";

export default defineConfig({
  site: "https://example.com",
  base: "/handbook",
  integrations: [
    starlight({ title: "Shop handbook" }),
    dotpair({ theme: "clean", inlineCode: true }),
  ],
});
