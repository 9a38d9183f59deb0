// Requests to a kernel that may be busy or gone.
/* exported askAgain, inTime */

const ASK_PAUSE = 2000; // ms
const MOST_ASKS = 5;

// A request may go unanswered though the kernel is idle. Only for what is safe to do twice.
function askAgain(ask, message, isWanted = () => true) {
  let timer;
  return new Promise((resolve, reject) => {
    const attempt = (count) => {
      ask(message).then(resolve, reject);
      if (count < MOST_ASKS) timer = setTimeout(() => isWanted() && attempt(count + 1), count * ASK_PAUSE);
    };
    attempt(1);
  }).finally(() => clearTimeout(timer));
}

function inTime(promise) {
  const late = new Error("Python does not reply. Wait for it, or run the cells again.");
  return Promise.race([promise, new Promise((_, reject) => setTimeout(reject, 8 * ASK_PAUSE, late))]);
}
