// A result is reused as long as each question that was asked for it has the same answer.
import type { Survey } from './index';

type Answerer = (survey: Survey, subject: string) => unknown;

export const answerers = new Map<string, Answerer>();

/**
 * Defines a question about the project. The asker depends on its answer alone, which must be JSON,
 * and not on whatever was read to find it.
 */
export function question<Answer>(name: string, answer: (survey: Survey, subject: string) => Answer) {
  answerers.set(name, answer);
  return (survey: Survey, subject = ''): Answer => survey.ask(`${name}:${subject}`) as Answer;
}
