#!/usr/bin/env node
// Package managers link a command only if its file exists, and in a clone dist/ comes later.
import { main } from '../dist/main.js';

await main();
