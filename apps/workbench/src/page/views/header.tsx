import { signal, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { canParse, link } from "../state/address.js";
import { openSentence, showsInput } from "../state/input.js";
import { hasInput } from "../state/results.js";
import { doneCount, rows } from "../state/table.js";
import { activity, cancelWork, isWorking } from "../state/workers.js";
import type { Methods } from "../worker/main.js";
import { Menu } from "./controls.js";
import { brief, grouped } from "./numbers.js";
import { asSentence } from "./problem.js";

/** Milliseconds of work before it is mentioned, and for which a message stays. */
const quickWork = 300;
const messageTime = 4000;

const doings: Partial<Record<keyof Methods, string>> = {
  contents: "Reading",
  exportFile: "Writing",
  pairs: "Comparing words",
  readFile: "Reading",
  tabulate: "Checking items",
  tally: "Counting",
};

function Activity(): JSX.Element {
  const { method, steps } = activity.value ?? {};
  const [done, all] = method === "tabulate" ? [doneCount.value, rows.value.length] : [];
  return (
    <>
      {all ? (
        <progress aria-label="Items checked" value={done} max={all} />
      ) : (
        <span class="spinner" />
      )}
      <span role="status">{(method && doings[method]) ?? "Working"}…</span>
      <span class="muted amount">
        {all
          ? `${grouped(done ?? 0)} of ${grouped(all)}`
          : steps && `${brief(Math.round(steps / 1000) * 1000)} steps`}
      </span>
      <button onClick={cancelWork}>Cancel</button>
    </>
  );
}

function Progress(): JSX.Element {
  const isSlow = useSignal(false);
  useSignalEffect(() => {
    isSlow.value = false;
    const timer = isWorking.value ? setTimeout(() => (isSlow.value = true), quickWork) : undefined;
    return () => clearTimeout(timer);
  });
  return <div class="row progress">{isSlow.value && <Activity />}</div>;
}

async function copyLink(): Promise<string> {
  const { value, problem } = await link();
  if (problem) return asSentence(problem);
  history.replaceState(history.state, "", value);
  try {
    await navigator.clipboard.writeText(value);
    return "Link copied";
  } catch {
    return "The link is in the address bar";
  }
}

function LinkButton(): JSX.Element {
  const message = useSignal("");
  useSignalEffect(() => {
    const timer = message.value ? setTimeout(() => (message.value = ""), messageTime) : undefined;
    return () => clearTimeout(timer);
  });
  return (
    <>
      <span class="muted" role="status">
        {message}
      </span>
      <button
        disabled={!hasInput.value}
        onClick={() => void copyLink().then((text) => (message.value = text))}
      >
        Copy link
      </button>
    </>
  );
}

/** Undefined where the browser's settings forbid storage. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

const theme = signal(storage()?.getItem("utool-theme") ?? "system");
theme.subscribe((name) => (document.documentElement.dataset.theme = name));

export function ThemeMenu(): JSX.Element {
  return (
    <Menu
      label="Theme"
      value={theme.value}
      entries={[
        ["system", "System"],
        ["light", "Light"],
        ["dark", "Dark"],
      ]}
      onChange={(name) => {
        theme.value = name;
        storage()?.setItem("utool-theme", name);
      }}
    />
  );
}

function SentenceField(): JSX.Element {
  const isParsing = useSignal(false);
  const parse = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    isParsing.value = true;
    const sentence = new FormData(event.currentTarget).get("sentence") as string;
    void openSentence(sentence).then(() => (isParsing.value = false));
  };
  return (
    <form class="ask" onSubmit={parse}>
      <input name="sentence" aria-label="Sentence" placeholder="Type a sentence" required />
      <button class="primary" disabled={isParsing.value}>
        {isParsing.value ? "Parsing…" : "Parse"}
      </button>
    </form>
  );
}

export function Header(): JSX.Element {
  return (
    <header>
      <h1>
        Utool <span class="muted">workbench</span>
      </h1>
      {canParse && <SentenceField />}
      <Progress />
      <button
        aria-expanded={showsInput.value}
        onClick={() => (showsInput.value = !showsInput.value)}
      >
        Input
      </button>
      <LinkButton />
    </header>
  );
}
