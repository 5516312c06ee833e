import { readWordList } from '@stringent/password-policy';
import type { PolicyChoice, PolicyProblem } from '@stringent/passwords';
import { choosePolicy, droppedCharacters, PRESETS } from '@stringent/passwords/policy';
import { about } from './errors.js';
import { nameOf, readBytes, statInput } from './input.js';
import { report } from './report.js';

export function isPreset(name: string): boolean {
  return Object.hasOwn(PRESETS, name);
}

/** Reads a preset's name, or the name of a file of JSON or `passwordrules`. */
export async function readPolicyChoice(name: string): Promise<PolicyChoice> {
  if (isPreset(name)) return choosePolicy(name);
  if (!statInput(name)) {
    const presets = Object.keys(PRESETS).join(', ');
    throw new Error(`The policy ${JSON.stringify(name)} is neither a file nor one of ${presets}.`);
  }
  const { decode } = await import('@stringent/tables');
  const { text } = decode(await readBytes(name));
  if (text.trim() === '') throw about(nameOf(name), 'This policy is empty.');
  const choice = choosePolicy(text);
  const characters = droppedCharacters(choice).join(' ');
  if (characters !== '') {
    report('note', `${nameOf(name)}: Left out ${characters}, as passwordrules knows only ASCII.`);
  }
  return choice;
}

/** Splits each `NAME=FILE` of `--list`. */
export function readListPaths(entries: readonly string[] = []): [name: string, path: string][] {
  return entries.map((entry) => {
    const parts = /^([^=]+)=(.+)$/s.exec(entry);
    if (parts) return [parts[1], parts[2]];
    throw new Error(
      `--list takes NAME=FILE, such as common=banned.txt, got ${JSON.stringify(entry)}.`,
    );
  });
}

export async function readList(path: string): Promise<string[]> {
  const bytes = await readBytes(path);
  try {
    return readWordList(bytes);
  } catch (error) {
    throw about(nameOf(path), error);
  }
}

export function describeProblem(problem: PolicyProblem): string {
  switch (problem.type) {
    case 'brokenJson':
      return `The JSON breaks at line ${problem.place.line}, column ${problem.place.column}.`;
    case 'invalid':
      return `line ${problem.place.line}: ${problem.detail}`;
    case 'unmeetable':
      return `No password can meet these rules together: ${problem.places.map(({ text }) => text.replace(/\s+/g, ' ')).join('; ')}`;
    case 'spreadsheet':
      return 'A spreadsheet would turn these passwords into numbers, dates or formulas. Allow letters.';
  }
}
