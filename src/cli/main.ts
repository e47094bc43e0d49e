#!/usr/bin/env node
import { Command } from 'commander';

await new Command('peekson').description('See what Gson does with your JSON.').parseAsync();
