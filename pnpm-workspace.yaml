packages:
  - packages/*
  - tools/*
  - examples/*
  # A workspace of its own.
  - '!examples/monorepo'

# vsce needs these only to sign and to publish.
ignoredBuiltDependencies:
  - '@vscode/vsce-sign'
  - keytar

# npm reads the root's package.json when it installs from Git, and knows `file:` but not `workspace:`.
overrides:
  penweave-testing: workspace:*
