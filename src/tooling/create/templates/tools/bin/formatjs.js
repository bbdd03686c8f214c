#!/usr/bin/env node
import('@formatjs/cli/bin/formatjs');
