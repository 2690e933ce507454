import { themes } from "prism-react-renderer";

export default {
  title: "Git, drawn",
  url: "https://example.com",
  baseUrl: "/git/",
  favicon: "favicon.svg",
  // Rspack. Leave this out for webpack.
  future: { faster: true, v4: { removeLegacyPostBuildHeadAttribute: true } },
  presets: [["classic", { docs: { routeBasePath: "/" } }]],
  plugins: [["@dotpair/remark-graphviz/docusaurus", { theme: "clean", inlineCode: true }]],
  themeConfig: {
    navbar: {
      title: "Git, drawn",
      items: [
        { to: "/blog", label: "Blog" },
        { to: "/remotes", label: "Remotes" },
      ],
    },
    prism: { theme: themes.github, darkTheme: themes.vsDark },
  },
};
