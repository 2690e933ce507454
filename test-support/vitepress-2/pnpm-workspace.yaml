# This folder is a workspace of its own, outside the default install.
onlyBuiltDependencies:
  - node
