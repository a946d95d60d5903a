export { logicLatex } from "./latex.js";
export { logicNltk } from "./nltk.js";
export { logicSmtlib } from "./smtlib.js";
export { logicTptp } from "./tptp.js";
export { logicText } from "./text.js";
