nodeLinker: node-modules

# Lets `yarn add` take an add-on from a git URL. Yarn runs such a package's own build, so narrow this to hosts you trust.
approvedGitRepositories:
  - '**'
