import typings from 'virtual:snippet-typings';
import { createLanguage } from './service.ts';
import type { Question, Reply } from './messages.ts';

let language = createLanguage(typings);
let extraTypings: Question | undefined;

function answer({ method, args }: Question): unknown {
  return Reflect.apply(language[method], language, args);
}

self.onmessage = ({ data: question }: MessageEvent<Question>): void => {
  if (question.method === 'setExtraTypings') extraTypings = question;
  let reply: Reply;
  try {
    reply = { answer: answer(question) };
  } catch (error) {
    // TypeScript can overflow its stack on deep nesting, and is not to be trusted afterwards.
    language = createLanguage(typings);
    if (extraTypings) answer(extraTypings);
    reply = { error: String(error) };
  }
  self.postMessage(reply);
};
