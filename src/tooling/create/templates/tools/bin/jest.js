#!/usr/bin/env node
require('jest/bin/jest');
