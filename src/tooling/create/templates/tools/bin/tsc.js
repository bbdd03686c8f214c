#!/usr/bin/env node
require('typescript/bin/tsc');
