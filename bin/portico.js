#!/usr/bin/env node
require('./typescript');
require('../src/tooling/cli/main.ts');
