#!/usr/bin/env node
require('razzle/bin/razzle.js');
