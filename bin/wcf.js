#!/usr/bin/env node
import { existsSync } from 'node:fs';

// An installed package comes built. A checkout has scripts/, which install and build whatever is missing or stale.
const launcher = new URL('../scripts/ready.js', import.meta.url);
if (existsSync(launcher)) await (await import(launcher.href)).getReady();

const { main } = await import('../dist/cli/main.js');
await main(process.argv.slice(2));
