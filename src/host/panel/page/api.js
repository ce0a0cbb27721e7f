// Commands to vfdsim, what the user is told of them, and the pace of the page's loops.

const PATIENCE = 3000; // milliseconds without an answer, after which the page is no longer live

export class Refusal extends Error {}

let run; // tells one vfdsim from the next at the same address
export const currentRun = () => run;

export function showConnection(text) {
  const node = document.querySelector("#connection");
  document.body.classList.toggle("offline", text !== "live");
  if (node.textContent !== text) node.textContent = text;
}

export async function command(...words) {
  const late = setTimeout(showConnection, PATIENCE, "not live: no answer");
  try {
    const response = await fetch("api", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ command: words.map(String) }),
    });
    const answering = response.headers.get("Vfdsim-Run");
    run ??= answering;
    if (answering && answering !== run) {
      location.reload();
      return await new Promise(() => {}); // nothing of the new vfdsim may reach the old page
    }
    const reply = await response.json();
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
const sleepers = new Set();

export function wakeAll() {
  for (const wake of sleepers) wake();
}

// Ends early after a command of the user's, so that its effect shows at once.
export const sleep = (milliseconds) =>
  new Promise((resume) => {
    const wake = () => {
      sleepers.delete(wake);
      resume();
    };
    sleepers.add(wake);
    setTimeout(wake, milliseconds);
  });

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
