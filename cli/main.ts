#!/usr/bin/env node
import { loadCommand } from './bytecode.ts';

void loadCommand().run(process.argv.slice(2), () => import('../server/serve.ts'));
