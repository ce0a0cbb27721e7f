// Commands to vfdsim, what the user is told of them, and the pace of the page's loops.

const PATIENCE = 3000; // milliseconds without an answer, after which the page is no longer live

export class Refusal extends Error {}
class Silence extends Error {}

let run; // tells one vfdsim from the next at the same address

export const isLive = () => !document.body.classList.contains("offline");

export function showConnection(text) {
  const node = document.querySelector("#connection");
  document.body.classList.toggle("offline", text !== "live");
  if (node.textContent !== text) node.textContent = text;
}

function noAnswer() {
  throw new Silence("vfdsim did not answer");
}

export async function command(...words) {
  const late = setTimeout(showConnection, PATIENCE, "not live: no answer");
  try {
    const response = await fetch("api", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ command: words.map(String) }),
    }).catch(noAnswer);
    const answering = response.headers.get("Vfdsim-Run");
    run ??= answering;
    if (answering && answering !== run) {
      location.reload();
      return await new Promise(() => {}); // nothing of the new vfdsim may reach the old page
    }
    const reply = await response.json().catch(noAnswer);
    if (!response.ok) throw new Refusal(reply.error);
    return reply;
  } finally {
    clearTimeout(late);
  }
}

// All items of a command that has pages.
export async function listing(name, ...words) {
  const all = [];
  for (let page = 1; ; page++) {
    const items = (await command(name, ...words, "--json", "--page", page))[name];
    if (!items.length) return all;
    all.push(...items);
  }
}

// It stays until the next action, or a click on it.
export function tell(text, className = "refusal") {
  Object.assign(document.querySelector("#message"), { textContent: text, className, hidden: !text });
}

let lastAction = Promise.resolve();
export let wakings = 0; // an answer that was asked for before the last one may not show its effect
const sleepers = new Set();

// Makes every loop go round once more at once, so that the effect of what the user has done shows.
export function wakeAll() {
  wakings++;
  for (const wake of sleepers) wake();
}

const sleep = (milliseconds) =>
  new Promise((resume) => {
    const wake = () => {
      sleepers.delete(wake);
      resume();
    };
    sleepers.add(wake);
    setTimeout(wake, milliseconds);
  });

// A refusal means that something has gone between two requests, such as a signal. The next round knows that.
export async function repeat(pause, work) {
  for (;;) {
    const before = wakings;
    try {
      await work();
    } catch (error) {
      if (error instanceof Silence) showConnection("no connection");
      else if (error instanceof Refusal) console.warn(error.message);
      else reportError(error);
    }
    if (wakings === before) await sleep(pause);
  }
}

// A command of the user's. They run in order, and what one prints, or its refusal, is shown. Resolves to the reply, or
// to undefined if it was not done.
export function act(...words) {
  tell("");
  lastAction = lastAction
    .then(() => command(...words))
    .then(
      (reply) => {
        if (reply.lines?.length) tell(reply.lines.join(" "), "notice");
        return reply;
      },
      (error) => tell(error instanceof Refusal ? error.message : `vfdsim did not answer “${words.join(" ")}”`),
    )
    .finally(wakeAll);
  return lastAction;
}
