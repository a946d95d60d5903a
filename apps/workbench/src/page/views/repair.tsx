import type { JSX } from "preact";
import type { Advice } from "../messages.js";
import { setOptions } from "../state/input.js";
import { contents } from "../state/results.js";
import { Checkbox } from "./controls.js";

/** Shown while repairs are on, and where they are the remedy for a fault. */
export function RepairSwitch({ faults }: { faults: readonly Advice[] }): JSX.Element | null {
  const values = contents.value.result?.options ?? {};
  const remedies = faults.flatMap(({ remedy }) =>
    remedy?.kind === "codec-options" && remedy.options.repair ? [remedy.options] : [],
  );
  if (remedies.length === 0 && !values.repair) return null;
  const needed = Object.fromEntries(remedies.flatMap((options) => Object.entries(options)));
  return (
    <Checkbox
      label="Repair the MRS"
      hint="Mends harmless habits of a grammar where they leave no reading, with a warning for each"
      checked={values.repair === true}
      onChange={(repair) => setOptions({ ...values, ...needed, repair })}
    />
  );
}
