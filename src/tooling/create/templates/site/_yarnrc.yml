nodeLinker: node-modules

# Lets `yarn add` take an add-on from a git URL. Yarn runs such a package's own build, so narrow this to hosts you trust.
approvedGitRepositories:
  - '**'

logFilters:
  # Razzle and the packages for Volto's add-ons name older versions of their peers than those that they work with here.
  - text: Some peer dependencies are incorrectly met by dependencies; run yarn explain peer-requirements for details.
    level: discard
