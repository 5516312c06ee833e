import { on } from 'node:events';
import { emitKeypressEvents, type Key } from 'node:readline';
import type { Answer, MatchResult, Question } from '@stringent/record-match';
import { counted, say } from '../io/report.js';
import type { NamedList } from './search.js';
import { showPair } from './show-pair.js';

interface Session {
  /** The file that `save` writes. */
  readonly path: string;
  /** Both are given all the answers so far, so an undo is only a shorter list. */
  learn(answers: readonly Answer[]): MatchResult;
  save(answers: readonly Answer[]): Promise<void>;
  leaveOutAsked(questions: readonly Question[], asked: readonly Question[]): Question[];
}

interface Turn {
  readonly question: Question;
  /** It is absent if the question was skipped. */
  readonly same?: boolean;
}

const PROMPT = 'The same? Press y or n, s to skip, u to undo, q to finish: ';

const CHOICES = { y: 'yes', n: 'no', s: 'skip', u: 'undo', q: 'finish' } as const;

type Choice = (typeof CHOICES)[keyof typeof CHOICES] | 'interrupt';

/** In raw mode Ctrl+C is a key like any other, so it waits its turn and never cuts a save short. */
async function readChoice(keys: AsyncIterator<unknown[]>): Promise<Choice> {
  for (let next = await keys.next(); !next.done; next = await keys.next()) {
    const { name = '', ctrl, meta } = next.value[1] as Key;
    if (ctrl && name === 'c') return 'interrupt';
    if (ctrl && name === 'd') break;
    if (!ctrl && !meta && Object.hasOwn(CHOICES, name))
      return CHOICES[name as keyof typeof CHOICES];
  }
  return 'finish';
}

function answersOf(turns: readonly Turn[]): Answer[] {
  return turns.flatMap(({ question, same }) => (same === undefined ? [] : { ...question, same }));
}

function chooseQuestion(
  result: MatchResult,
  turns: readonly Turn[],
  session: Session,
): Question | undefined {
  const asked = turns.map(({ question }) => question);
  for (let count = turns.length + 1; ; count *= 2) {
    const questions = result.questions(count);
    const question = session.leaveOutAsked(questions, asked).at(0);
    if (question || questions.length < count) return question;
  }
}

/** Asks up to `count` questions at the terminal. Each answer is on the disk before the next is shown. */
export async function ask(
  lists: readonly NamedList[],
  count: number,
  session: Session,
): Promise<Answer[]> {
  const { stdin, stderr } = process;
  emitKeypressEvents(stdin);
  stdin.setRawMode(true);
  const keys = on(stdin, 'keypress', { close: ['end'] });
  const turns: Turn[] = [];
  let choice: Choice | undefined;
  try {
    let result = session.learn([]);
    let question = chooseQuestion(result, turns, session);
    while (question && turns.length < count) {
      const title = `Question ${turns.length + 1} of ${count}`;
      stderr.write(`\n${title}\n${showPair(lists, result.columns, question)}${PROMPT}`);
      choice = await readChoice(keys);
      stderr.write(`${choice}\n`);
      if (choice === 'finish' || choice === 'interrupt') break;

      const undone = choice === 'undo' ? turns.pop() : undefined;
      if (choice === 'skip') turns.push({ question });
      else if (choice !== 'undo') turns.push({ question, same: choice === 'yes' });
      if ((choice === 'undo' ? undone : turns.at(-1))?.same !== undefined) {
        await session.save(answersOf(turns));
        result = session.learn(answersOf(turns));
      }
      question = undone?.question ?? chooseQuestion(result, turns, session);
    }
    if (!question && turns.length < count) say('There is nothing more to ask.');
  } finally {
    await keys.return?.();
    stdin.setRawMode(false).pause();
  }
  say(`Saved ${counted(answersOf(turns).length, 'new answer')} in ${session.path}.`);
  if (choice === 'interrupt') process.kill(process.pid, 'SIGINT');
  return answersOf(turns);
}
