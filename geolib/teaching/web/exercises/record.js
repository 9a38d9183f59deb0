// One chapter's answers, as they are stored. docs/answers.md has the format.
/* exported emptyRecord, parseRecord, applyChange, hasWork, hasAnswer, chapterScore */

const RECORD_FORMAT = 1;

// exercises/_answer_file.py has the same shape.
const QUESTION_SHAPE = { text: "string", html: "string", parts: [{ label: "string", unit: "string" }] };
const ATTEMPT_SHAPE = { variant: "number", changes: {}, question: QUESTION_SHAPE, answers: ["string"], verdicts: ["boolean null"] };
const TASK_SHAPE = {
  ...Object.fromEntries(["key", "name", "kind", "title", "heading"].map((name) => [name, "string"])),
  current: "boolean",
  variant: "number",
  question: QUESTION_SHAPE,
  attempts: [ATTEMPT_SHAPE],
  working: "string undefined",
};

function fitsShape(value, shape) {
  if (typeof shape === "string") return shape.split(" ").includes(value === null ? "null" : typeof value);
  if (Array.isArray(shape)) return Array.isArray(value) && value.every((each) => fitsShape(each, shape[0]));
  return fitsShape(value, "object") && Object.entries(shape).every(([name, part]) => fitsShape(value[name], part));
}

const emptyRecord = () => ({ format: RECORD_FORMAT, tasks: [] });

// Gives { record }, or { problem } for a text that is not ours to replace.
function parseRecord(text) {
  let record;
  try {
    record = JSON.parse(text);
  } catch {
    record = null;
  }
  if (record?.format === RECORD_FORMAT && fitsShape(record, { tasks: [TASK_SHAPE] })) return { record };
  const cause = record?.format > RECORD_FORMAT ? "from a newer edition of the book" : "damaged";
  return { problem: `The earlier answers in this browser are ${cause}, and are left as they are.` };
}

// A change names one box only, so a page that is out of date cannot blank the others.
// exercises/_answers.py does the same.
function applyChange(record, change) {
  const task = record.tasks.find(({ key }) => key === change.key);
  if (!task) return;
  if ("working" in change) {
    task.working = change.working;
    return;
  }
  const { variant, changes, question, part } = change;
  task.variant = variant;
  let attempt = task.attempts.find((each) => each.variant === variant);
  if (!attempt) {
    attempt = { variant, changes, question, answers: question.parts.map(() => ""), verdicts: question.parts.map(() => null) };
    task.attempts.push(attempt);
  }
  if (part === null) return;
  attempt.answers[part] = change.answer;
  attempt.verdicts[part] = change.verdict;
}

const hasAnswer = (attempt) => attempt.answers.some(Boolean);
const hasWork = (task) => Boolean(task.working) || task.attempts.some(hasAnswer);

// To practise with new numbers does not take away a right answer.
function chapterScore(record) {
  const tasks = record.tasks.filter(({ current }) => current);
  const isRight = ({ attempts }) => attempts.some(({ verdicts }) => verdicts.every(Boolean));
  return { right: tasks.filter(isRight).length, total: tasks.length };
}
