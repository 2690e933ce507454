packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
overrides:
  # It pins an older TypeScript, and its typed rules crash when they meet the workspace's.
  eslint-plugin-obsidianmd>typescript: ~6.0.3
  # MathJax's default font is too large for the Obsidian plugin, and we use no speech or menu.
  "@mathjax/src>@mathjax/mathjax-newcm-font": npm:@mathjax/mathjax-tex-font@^4.1.3
  "@mathjax/src>speech-rule-engine": "-"
  "@mathjax/src>mj-context-menu": "-"
  # pnpm would install these optional peers here. The examples have their own.
  "@dotpair/remark-graphviz>astro": "-"
  "@dotpair/remark-graphviz>@docusaurus/core": "-"
  "@dotpair/remark-graphviz>vitepress": "-"
