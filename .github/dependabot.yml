# The engine is pinned and built into our packages, so no install ever brings its fixes to users.
# The other two draw untrusted text as well, and are built into every package that uses them.
version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    allow:
      - dependency-name: "@hpcc-js/wasm-graphviz"
      - dependency-name: "@mathjax/src"
      - dependency-name: "@resvg/resvg-wasm"
