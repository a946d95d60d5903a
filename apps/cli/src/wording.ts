import { wordingWith } from "@utool/core/internal";

/** A remedy in terms of the command line. The message on the budget names its flag already. */
export const wording = wordingWith("--repair (the codec option repair=true)");
