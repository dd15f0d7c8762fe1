import { Command } from 'commander';

export function markovCommand(): Command {
  return new Command('markov');
}
